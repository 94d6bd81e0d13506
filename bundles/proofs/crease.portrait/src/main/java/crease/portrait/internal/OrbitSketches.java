package crease.portrait.internal;

import crease.charts.PhasePlane;
import crease.figure.MapStudy;
import crease.figure.Section;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.orbits.Attractors;
import crease.orbits.Attractors.Effort;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.SettlingOrbit;
import crease.orbits.Tail;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the orbits that a figure shows: one for each attractor that is found, from some hints
 * first; or else the first steps of one that ends.
 */
final class OrbitSketches {
  static final OrbitSketches THOROUGH = new OrbitSketches(Effort.THOROUGH, 40_000);

  /** A brief search and few points, for a preview. */
  static final OrbitSketches QUICK = new OrbitSketches(Effort.GLANCE, 6_000);

  private static final int LONGEST_ESCAPE = 200;

  /**
   * The most orbits drawn. In an area-preserving map, every start may give a different bounded
   * orbit.
   */
  private static final int MOST = 4;

  // In the map's units.
  private static final double IN_SIGHT = 10;
  private static final Position ASIDE = new Position(0.2, -0.2);

  private final Effort effort;
  private final int kept;

  private OrbitSketches(Effort effort, int kept) {
    this.effort = effort;
    this.kept = kept;
  }

  /** The starts that the user gave. */
  static List<double[]> given(MapStudy study) {
    MapFamily family = study.problem().family();
    return study.options().from(family).stream().map(start -> start.doubles(family)).toList();
  }

  /**
   * The orbits of a map, or of the one at the centre of a box.
   *
   * @param hints each with a value for every variable
   * @param variables the places of the one or two that are drawn
   */
  List<OrbitSketch> of(
      MapFamily family, ParameterBox box, List<double[]> hints, List<Integer> variables) {
    ParameterBox point = box.exactCentre();
    return NumericMap.planar(family, point.rounded())
        .map(pieces -> ofPieces(pieces, hints))
        .orElseGet(() -> ofFormulas(NumericMap.of(family, point), hints, variables));
  }

  /** Points of the plane as hints for a map of one or two variables. */
  static List<double[]> hints(List<Point2D> points, int dimension) {
    return points.stream()
        .map(z -> dimension == 1 ? new double[] {z.getX()} : new double[] {z.getX(), z.getY()})
        .toList();
  }

  private static <T extends SettlingOrbit> List<OrbitSketch> chosen(
      List<T> orbits, Function<T, Optional<OrbitSketch>> sketch) {
    List<OrbitSketch> found = new ArrayList<>();
    for (T orbit : orbits) {
      boolean another =
          orbit.fate() == Orbit.Fate.REGULAR
              && found.stream().anyMatch(one -> one.fate() == orbit.fate());
      if (found.size() < MOST && !another) {
        sketch.apply(orbit).ifPresent(found::add);
      }
    }
    return found;
  }

  private static OrbitSketch sketch(
      Orbit.Fate fate, List<double[]> states, List<Integer> variables, boolean keepsArea) {
    boolean ends = fate == Orbit.Fate.ESCAPES || fate == Orbit.Fate.UNDEFINED;
    List<double[]> shown = fate == Orbit.Fate.COLLAPSES ? states.subList(0, 1) : states;
    return new OrbitSketch(
        fate,
        shown.stream().map(z -> Projection.point(z, variables)).toList(),
        Arrays.stream(shown.get(ends ? 0 : shown.size() - 1)).boxed().toList(),
        keepsArea);
  }

  List<OrbitSketch> ofPieces(PiecewiseMap exact, List<double[]> hints) {
    RoundedMap map = RoundedMap.fitted(exact);
    Function<List<Position>, List<double[]>> own =
        points -> hints(PhasePlane.place(map.frame().own(points)), 2);
    List<Integer> both = Section.PLANE.axes();
    List<Position> starts =
        hints.stream().map(z -> map.frame().inward(new Position(z[0], z[1]))).toList();
    List<OrbitSketch> found =
        chosen(
            new Attractors(map, starts, effort, 0).all(),
            orbit ->
                Tail.of(orbit, kept)
                    .map(
                        tail ->
                            sketch(
                                orbit.fate(),
                                own.apply(tail.points()),
                                both,
                                Volume.isKept(exact))));
    return found.isEmpty()
        ? List.of(sketch(Orbit.Fate.ESCAPES, own.apply(escape(map, starts)), both, false))
        : found;
  }

  /**
   * An escaping orbit. It starts from a point that is not fixed, since the origin may be a fixed
   * point that the search left only through jitter.
   */
  private static List<Position> escape(RoundedMap map, List<Position> hints) {
    Position start =
        Stream.concat(hints.stream(), Stream.of(Position.ORIGIN))
            .filter(z -> map.next(z).minus(z).size() > 0)
            .findFirst()
            .orElse(ASIDE);
    double sight = IN_SIGHT * Math.max(1, start.size());
    return Stream.iterate(start, z -> z.size() <= sight, map::next).limit(LONGEST_ESCAPE).toList();
  }

  private List<OrbitSketch> ofFormulas(
      NumericMap map, List<double[]> hints, List<Integer> variables) {
    List<OrbitSketch> found =
        chosen(
            new NumericAttractors(map, hints, effort, 0).all(),
            orbit -> {
              List<double[]> points = orbit.cycle().isEmpty() ? orbit.points(kept) : orbit.cycle();
              return orbit.hasEnded()
                  ? Optional.empty()
                  : Optional.of(
                      sketch(orbit.fate(), points, variables, Volume.seemsKept(map, points)));
            });
    return found.isEmpty()
        ? List.of(ending(map, hints.isEmpty() ? map.start() : hints.get(0), variables))
        : found;
  }

  private OrbitSketch ending(NumericMap map, double[] start, List<Integer> variables) {
    NumericOrbit orbit = new NumericOrbit(map, start, 0);
    double sight = IN_SIGHT * Math.max(1, size(map, start));
    List<double[]> points =
        Stream.concat(Stream.of(start), orbit.points(LONGEST_ESCAPE).stream())
            .takeWhile(point -> size(map, point) <= sight)
            .toList();
    orbit.settle(effort.patience());
    return sketch(
        orbit.exit().isPresent() ? Orbit.Fate.UNDEFINED : Orbit.Fate.ESCAPES,
        points,
        variables,
        false);
  }

  private static double size(NumericMap map, double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(i -> Math.abs(map.units().inward(i, point[i])))
        .max()
        .orElseThrow();
  }
}
