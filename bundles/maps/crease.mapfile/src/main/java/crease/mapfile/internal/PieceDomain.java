package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.HalfPlane;
import crease.exact.Vector;
import crease.model.ParameterBox;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a piece applies, as a function of the parameters.
 *
 * @param piece the piece's name
 */
record PieceDomain(String piece, List<Row> rows) {
  /**
   * The inequality {@code slack >= 0}.
   *
   * @param place what messages call it
   */
  record Row(String place, Formula slack) {
    /**
     * The half-plane at a point.
     *
     * @throws BadInputException if it divides by zero there
     */
    HalfPlane at(ParameterBox point) {
      return ErrorContext.on(
          place,
          () -> {
            slack.refuseZeroDivisors(point);
            return slack.halfPlane(point);
          });
    }
  }

  /**
   * A piece's inequalities.
   *
   * @throws BadInputException if there are too many
   */
  static PieceDomain of(String piece, List<Row> rows) {
    if (rows.size() > MapFileLimits.INEQUALITIES) {
      throw new BadInputException(
          "piece %s is past the limit of %s inequalities"
              .formatted(Names.quote(piece), MapFileLimits.INEQUALITIES));
    }
    return new PieceDomain(piece, rows);
  }

  List<HalfPlane> at(ParameterBox point) {
    return tidy(rows.stream().map(row -> row.at(point)).toList());
  }

  /**
   * The same set without the rows that hold everywhere, or that a parallel row implies. A
   * half-plane thereby has one row, however it was written.
   */
  static List<HalfPlane> tidy(List<HalfPlane> halves) {
    List<HalfPlane> kept = new ArrayList<>();
    for (HalfPlane half : halves) {
      boolean trivial = half.a().signum() == 0 && half.b().signum() == 0 && half.c().signum() >= 0;
      if (!trivial && kept.stream().noneMatch(other -> implies(other, half))) {
        kept.removeIf(other -> implies(half, other));
        kept.add(half);
      }
    }
    return List.copyOf(kept);
  }

  private static boolean implies(HalfPlane narrow, HalfPlane wide) {
    Vector n = new Vector(narrow.a(), narrow.b());
    Vector w = new Vector(wide.a(), wide.b());
    return n.cross(w).signum() == 0
        && n.dot(w).signum() > 0
        && !narrow.c().times(n.dot(w)).isAbove(wide.c().times(n.dot(n)));
  }
}
