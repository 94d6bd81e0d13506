package crease.boundaries.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import crease.base.BadInputException;
import crease.base.Services;
import crease.base.Workers;
import crease.exact.Point;
import crease.figure.Plane;
import crease.figure.Table;
import crease.model.MapFamily;
import crease.options.Option;
import crease.options.Options;
import crease.sweep.Sweeps;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The curves that were asked for on a slice. As a table, it has a row for each vertex. */
record Boundaries(Slice slice, List<Boundary> curves) implements Table {
  static final String LAYOUT = "crease-boundaries-1";

  static final int USUAL_CELLS = 128;

  static final Option<String> CYCLE =
      Option.text(
              "cycle",
              "WORD",
              "traces where the cycle of this word meets a border or loses stability")
          .with(Option.Trait.REPEATED);

  static final Option<Boolean> FIVE_STEPS =
      Option.flag(
          "five-steps", "traces where each of the five steps of --method induced begins to fail");

  /**
   * Traces what some options ask for.
   *
   * @throws BadInputException before any work, if the family or a word does not suit
   */
  static Boundaries of(MapFamily family, Slice slice, Options options, Workers workers) {
    List<Supplier<Survey>> surveys = new ArrayList<>();
    for (String word : options.all(CYCLE).stream().distinct().toList()) {
      Supplier<WordPieces> pieces = WordPieces.of(family, slice, word);
      surveys.add(() -> new CycleSurvey(pieces.get()));
    }
    if (options.get(FIVE_STEPS)) {
      Sweeps sweeps = Services.seenBy(Boundaries.class).get(Sweeps.class, "crease.sweep");
      Survey steps = StepSurvey.of(family, slice.box(), sweeps);
      surveys.add(() -> steps);
    }
    return new Boundaries(
        slice,
        surveys.stream().flatMap(one -> Tracer.trace(slice, one, workers).stream()).toList());
  }

  /** The curves to draw, in one colour for each kind. */
  List<Plane.Curve> drawn() {
    return curves.stream()
        .collect(groupingBy(curve -> curve.condition().kind(), TreeMap::new, toList()))
        .values()
        .stream()
        .map(Boundaries::drawn)
        .toList();
  }

  private static Plane.Curve drawn(List<Boundary> ofOneKind) {
    String words =
        ofOneKind.stream().map(curve -> curve.condition().word()).distinct().collect(joining(", "));
    return new Plane.Curve(
        ofOneKind.get(0).condition().kind().shade(words),
        ofOneKind.stream().map(Boundary::vertices).toList());
  }

  @Override
  public List<String> columns() {
    return List.of(slice.across(), slice.up(), "curve", "kind", "word", "point");
  }

  @Override
  public Stream<List<String>> rows() {
    return IntStream.range(0, curves.size())
        .boxed()
        .flatMap(k -> curves.get(k).vertices().stream().map(vertex -> row(k, vertex)));
  }

  private List<String> row(int curve, Point vertex) {
    Condition condition = curves.get(curve).condition();
    return List.of(
        vertex.x().toString(),
        vertex.y().toString(),
        Integer.toString(curve),
        condition.kind().label(),
        condition.word(),
        condition.pointText());
  }
}
