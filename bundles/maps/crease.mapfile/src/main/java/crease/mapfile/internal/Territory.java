package crease.mapfile.internal;

import crease.exact.HalfPlane;
import crease.exact.Vector;
import crease.model.ParameterBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A convex set that holds a piece's domain at every parameter of a box.
 *
 * @param turning the inequalities whose lines turn, as they were written. Each has a row too
 * @param flat whether those confine the piece to a line
 */
record Territory(List<Row> rows, List<Slack> turning, boolean flat) {
  /** A half-plane that has a border. */
  record Row(SlidingHalfPlane half, boolean open) {
    Row complement() {
      return new Row(half.opposite(), !open);
    }

    Row opened() {
      return new Row(half, true);
    }
  }

  /** The inequality {@code value > 0} or, if it is not open, {@code value >= 0}. */
  record Slack(Quotient value, boolean open) {}

  static Territory of(List<HalfPlane> halves) {
    return new Territory(
        halves.stream().map(half -> new Row(SlidingHalfPlane.fixed(half), false)).toList(),
        List.of(),
        false);
  }

  /** The part within a row; absent if it is shown to be empty at every parameter. */
  Optional<Territory> cut(Row row, ParameterBox box) {
    if (excludes(rows, row, box)) {
      return Optional.empty();
    }
    return Optional.of(
        excludes(rows, row.complement(), box)
            ? this
            : new Territory(needed(with(rows, row), box), turning, flat));
  }

  /** This set, noting an inequality whose line turns. */
  Territory noting(Slack slack, boolean flattens) {
    return new Territory(rows, with(turning, slack), flat || flattens);
  }

  /** Whether the piece is shown to have no area at any parameter. */
  boolean isThin(ParameterBox box) {
    return flat || !linesThatHoldIt(box).isEmpty();
  }

  /** The normals of the rows on whose lines the whole set is shown to lie. */
  List<Vector> linesThatHoldIt(ParameterBox box) {
    return rows.stream()
        .filter(row -> excludes(rows, row.opened(), box))
        .map(row -> row.half().normal())
        .toList();
  }

  /** Closed half-planes that hold the set at every parameter. */
  List<HalfPlane> domain() {
    return PieceDomain.tidy(rows.stream().map(row -> row.half().widest()).toList());
  }

  /** The rows but those that the others imply. */
  private static List<Row> needed(List<Row> rows, ParameterBox box) {
    List<Row> kept = new ArrayList<>(rows);
    for (int i = kept.size() - 2; i >= 0; i--) {
      Row row = kept.remove(i);
      if (!excludes(kept, row.complement(), box)) {
        kept.add(i, row);
      }
    }
    return List.copyOf(kept);
  }

  private static boolean excludes(List<Row> rows, Row row, ParameterBox box) {
    for (int i = 0; i < rows.size(); i++) {
      Row p = rows.get(i);
      if (new Exclusion(box, row.open || p.open).holds(row.half, p.half)) {
        return true;
      }
      for (Row q : rows.subList(0, i)) {
        if (new Exclusion(box, row.open || p.open || q.open).holds(row.half, p.half, q.half)) {
          return true;
        }
      }
    }
    return false;
  }

  private static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
