package crease.boundaries.internal;

import crease.base.Interruption;
import crease.base.Tally;
import crease.base.Workers;
import crease.orbits.PolylineJoiner;
import crease.orbits.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Traces the curves of a {@link Survey} by marching squares. A change of sign along a cell's edge
 * is found by bisection. A cell is quartered where its curve bends, ends or is ambiguous. Each
 * condition is followed by its own sign, so a region may be far thinner than a cell.
 */
final class Tracer {
  /** Cells are not quartered below this size. */
  private static final int SMALLEST = Slice.CELL >> 7;

  /** A cell of this size is left if its curve is in the region at none of its edges. */
  private static final int SEARCHED = Slice.CELL >> 2;

  /** How far a curve may be from the middle of a chord. */
  private static final int BEND = Slice.CELL >> 5;

  /** A point of the lattice. */
  private record Node(int i, int j) {
    Node towards(Node other) {
      return new Node((i + other.i) / 2, (j + other.j) / 2);
    }

    Position position() {
      return new Position(i, j);
    }
  }

  /** Where a sign changes, and whether that is on the curve. */
  private record Crossing(Node node, boolean bounds) {}

  private record Chord(int condition, Node from, Node to) {}

  private final Slice slice;
  private final Survey survey;
  private final Map<Node, Optional<Survey.Sample>> samples = new HashMap<>();
  private final List<Chord> chords = new ArrayList<>();

  private Tracer(Slice slice, Survey survey) {
    this.slice = slice;
    this.survey = survey;
  }

  /** The curves, in the order of the conditions. Each row of cells gets a survey of its own. */
  static List<Boundary> trace(Slice slice, Supplier<Survey> surveys, Workers workers) {
    List<Condition> conditions = surveys.get().conditions();
    List<PolylineJoiner> joiners = conditions.stream().map(any -> new PolylineJoiner()).toList();
    List<Integer> rows = IntStream.range(0, slice.cells()).boxed().toList();
    List<List<Chord>> found;
    try (Tally tally = Tally.of("boundaries", rows.size(), "rows", 0)) {
      found = workers.list(rows, tally.counting(j -> new Tracer(slice, surveys.get()).row(j)));
    }
    int count = 0;
    for (Chord chord : found.stream().flatMap(List::stream).toList()) {
      joiners
          .get(chord.condition())
          .add(count++, List.of(chord.from().position(), chord.to().position()));
    }
    List<Boundary> curves = new ArrayList<>();
    for (int k = 0; k < conditions.size(); k++) {
      for (List<Position> line : joiners.get(k).join()) {
        curves.add(new Boundary(conditions.get(k), line.stream().map(slice::rounded).toList()));
      }
    }
    return curves;
  }

  private List<Chord> row(int row) {
    int conditions = survey.conditions().size();
    for (int column = 0; column < slice.cells(); column++) {
      Interruption.check();
      Node corner = new Node(column * Slice.CELL, row * Slice.CELL);
      for (int condition = 0; condition < conditions; condition++) {
        cell(condition, corner, Slice.CELL);
      }
      samples.keySet().removeIf(node -> node.i() < corner.i() + Slice.CELL);
    }
    return chords;
  }

  private void cell(int condition, Node low, int size) {
    List<Node> corners = corners(low, size);
    List<Integer> crossed =
        IntStream.range(0, 4)
            .filter(k -> sign(condition, corners.get(k)) != sign(condition, after(corners, k)))
            .boxed()
            .toList();
    if (crossed.isEmpty()
        || !survey.mayReach(
            condition, corners.stream().flatMap(at -> sample(at).stream()).toList())) {
      return;
    }
    List<Crossing> crossings =
        crossed.stream().map(k -> crossing(condition, corners.get(k), after(corners, k))).toList();
    List<Node> ends = crossings.stream().filter(Crossing::bounds).map(Crossing::node).toList();
    if (crossings.size() == 2
        && ends.size() == 2
        && (size <= SMALLEST || isStraight(condition, ends.get(0), ends.get(1)))) {
      chords.add(new Chord(condition, ends.get(0), ends.get(1)));
    } else if (size > (ends.isEmpty() ? SEARCHED : SMALLEST)) {
      corners(low, size / 2).forEach(quarter -> cell(condition, quarter, size / 2));
    }
  }

  private static List<Node> corners(Node low, int size) {
    return List.of(
        low,
        new Node(low.i() + size, low.j()),
        new Node(low.i() + size, low.j() + size),
        new Node(low.i(), low.j() + size));
  }

  private static Node after(List<Node> corners, int k) {
    return corners.get((k + 1) % corners.size());
  }

  /** The answer is the same from either end of the edge, so the chords of neighbours meet. */
  private Crossing crossing(int condition, Node one, Node other) {
    Node positive = sign(condition, one) ? one : other;
    Node negative = sign(condition, one) ? other : one;
    while (Math.abs(positive.i() - negative.i()) + Math.abs(positive.j() - negative.j()) > 1) {
      Node middle = positive.towards(negative);
      if (sign(condition, middle)) {
        positive = middle;
      } else {
        negative = middle;
      }
    }
    List<Survey.Sample> sides =
        List.of(positive, negative).stream().flatMap(node -> sample(node).stream()).toList();
    return new Crossing(
        positive,
        sides.size() == 2 && sides.stream().anyMatch(side -> side.inside().get(condition)));
  }

  /** Whether the sign changes near the middle of a chord, along the axis that is more across it. */
  private boolean isStraight(int condition, Node from, Node to) {
    Node middle = from.towards(to);
    boolean flat = Math.abs(to.i() - from.i()) > Math.abs(to.j() - from.j());
    int i = flat ? 0 : BEND;
    int j = flat ? BEND : 0;
    return sign(condition, new Node(middle.i() - i, middle.j() - j))
        != sign(condition, new Node(middle.i() + i, middle.j() + j));
  }

  private boolean sign(int condition, Node node) {
    Optional<Survey.Sample> sample = sample(node);
    return sample.isPresent() && sample.get().positive().get(condition);
  }

  private Optional<Survey.Sample> sample(Node node) {
    return samples.computeIfAbsent(node, first -> survey.at(slice.at(node.i(), node.j())));
  }
}
