package crease.manifolds;

import crease.base.BadInputException;
import crease.cycles.Cycle;
import crease.figure.Subject;
import crease.figure.Table;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.orbits.Attractors;
import crease.orbits.Frame;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.Tail;
import crease.orbits.Window;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Both manifolds of some saddles of one map, in a window. The saddles are proved, though rounded if
 * the map has irrational coefficients, and the rest is an estimate.
 *
 * @param attractor the points of one attractor; none if no bounded orbit was found
 */
public record Manifolds(
    MapFamily family,
    ParameterBox point,
    Window window,
    List<Manifold> manifolds,
    List<Position> attractor)
    implements Subject, Table {
  /** The most vertices of one manifold, in the window or out of it. */
  public static final int MOST_VERTICES = 500_000;

  /** The most steps that may be asked for. */
  public static final int MOST_STEPS = 2000;

  private static final int KEPT = 10_000;

  public Manifolds {
    manifolds = List.copyOf(manifolds);
    attractor = List.copyOf(attractor);
  }

  /**
   * Grows the manifolds.
   *
   * @param saddles from {@link Saddles}
   * @param window if absent, one about the saddles and an attractor
   * @param steps if absent, as many for each manifold as make a clear picture
   * @throws BadInputException if the steps make more than {@link #MOST_VERTICES}
   */
  public static Manifolds of(
      MapFamily family,
      ParameterBox point,
      List<Cycle> saddles,
      Optional<Window> window,
      OptionalInt steps) {
    SaddleFinder finder = SaddleFinder.of(family, point);
    RoundedMap rounded = RoundedMap.fitted(finder.map());
    Frame frame = rounded.frame();
    List<Position> attractor =
        finder.cycles().box().isEmpty() ? attractor(rounded) : attractor(family, point, frame);
    ManifoldGrower grower = new ManifoldGrower(finder.map(), rounded, MOST_VERTICES);
    Window inUnits = window.map(frame::inward).orElseGet(() -> grower.window(saddles, attractor));
    List<Manifold> manifolds =
        grower.through(finder.piecesAbout(frame.own(inUnits))).grow(saddles, inUnits, steps);
    return new Manifolds(
        family, point, window.orElseGet(() -> frame.own(inUnits)), manifolds, frame.own(attractor));
  }

  /** From pieces that cover the plane. */
  private static List<Position> attractor(RoundedMap rounded) {
    return Attractors.of(rounded, List.of(), Attractors.Effort.THOROUGH)
        .next()
        .flatMap(orbit -> Tail.of(orbit, KEPT))
        .map(Tail::points)
        .orElse(List.of());
  }

  /** From the formulas, for a map with endless pieces. */
  private static List<Position> attractor(MapFamily family, ParameterBox point, Frame frame) {
    return new NumericAttractors(
            NumericMap.of(family, point), List.of(), Attractors.Effort.THOROUGH, 0)
        .next().stream()
            .flatMap(
                orbit -> (orbit.cycle().isEmpty() ? orbit.points(KEPT) : orbit.cycle()).stream())
            .map(z -> frame.inward(new Position(z[0], z[1])))
            .toList();
  }

  @Override
  public List<String> columns() {
    return List.of("word", "kind", "polyline", "x", "y");
  }

  @Override
  public Stream<List<String>> rows() {
    return manifolds.stream()
        .flatMap(
            manifold ->
                IntStream.range(0, manifold.polylines().size())
                    .boxed()
                    .flatMap(i -> rows(manifold, i)));
  }

  private static Stream<List<String>> rows(Manifold manifold, int index) {
    String word = manifold.saddle().spelling();
    return manifold.polylines().get(index).stream()
        .map(
            z ->
                List.of(
                    word,
                    manifold.kind().label(),
                    Integer.toString(index),
                    Double.toString(z.x()),
                    Double.toString(z.y())));
  }
}
