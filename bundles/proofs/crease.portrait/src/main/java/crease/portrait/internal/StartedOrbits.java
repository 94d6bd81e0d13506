package crease.portrait.internal;

import crease.base.BadInputException;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.exact.Rational;
import crease.options.Options;
import crease.orbits.Estimates;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.proof.Problem;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The orbits that a user has started, each from its very first step. They are estimates. */
final class StartedOrbits {
  private static final List<Color> COLOURS =
      List.of(
          Palette.PURPLE,
          Palette.ORANGE,
          Palette.GREEN,
          Palette.SKY,
          Palette.VERMILION,
          Color.BLACK);

  /** Up to so many orbits have an entry each in the legend, and lines between their first steps. */
  private static final int FEW = 3;

  private static final int LONGEST_NUMBER = 14;
  private static final int JOINED_STEPS = 8;
  private static final int BOLD_STEPS = 30;
  private static final float BOLD_DOT = 2.6f;
  private static final float FINE_DOT = 1.1f;

  private final Problem problem;
  private final Scene scene;
  private final int steps;
  private final List<List<Rational>> states;

  /** The variables that a start leaves out are taken from the last point of another orbit. */
  StartedOrbits(Problem problem, Scene scene, OrbitSketch other, Options options) {
    this.problem = problem;
    this.scene = scene;
    steps = options.get(PortraitOptions.STEPS);
    states =
        PortraitOptions.starts(options).stream()
            .map(start -> state(start, scene.axes(), other.lastState()))
            .toList();
  }

  /** Where they start, in the variables that are drawn. */
  List<Point2D> starts() {
    return states.stream().map(z -> Projection.point(rounded(z), scene.variables())).toList();
  }

  void draw(Drawing drawing) {
    if (states.isEmpty()) {
      return;
    }
    NumericMap map = NumericMap.of(problem.family(), problem.box().exactCentre());
    for (int k = 0; k < states.size(); k++) {
      draw(drawing, map, states.get(k), COLOURS.get(k % COLOURS.size()));
    }
    if (states.size() > FEW) {
      drawing.discs("starts of " + states.size() + " orbits (estimates)", List.of(), Color.WHITE);
    }
  }

  private void draw(Drawing drawing, NumericMap map, List<Rational> state, Color colour) {
    double[] start = rounded(state);
    NumericOrbit orbit = new NumericOrbit(map, start, 0);
    List<Point2D> points =
        Stream.concat(Stream.of(start), orbit.points(steps).stream())
            .map(z -> Projection.point(z, scene.variables()))
            .toList();
    boolean few = states.size() <= FEW;
    if (few) {
      drawing
          .curves(
              Drawing.UNLISTED,
              List.of(scene.path(first(points, JOINED_STEPS))),
              colour,
              HouseStyle.line(0.4, 2, 1.5f))
          .dots(Drawing.UNLISTED, scene.place(first(points, BOLD_STEPS)), colour, BOLD_DOT);
    }
    drawing
        .dots(Drawing.UNLISTED, scene.place(points), colour, FINE_DOT)
        .discs(
            few ? name(state, orbit) : Drawing.UNLISTED,
            List.of(scene.start(points.get(0))),
            colour);
  }

  private static String name(List<Rational> start, NumericOrbit orbit) {
    String numbers =
        start.stream()
            .map(StartedOrbits::shown)
            .collect(Collectors.joining(", "))
            .replace('-', '−');
    String end =
        orbit.fate() == Orbit.Fate.ESCAPES ? ", which diverges" : ", which leaves the domain";
    return "orbit of %s%s (estimate)"
        .formatted(start.size() == 1 ? numbers : "(" + numbers + ")", orbit.hasEnded() ? end : "");
  }

  /** A number as it was typed, or rounded if it is too long for the legend. */
  private static String shown(Rational value) {
    return value.toString().length() <= LONGEST_NUMBER ? value.toString() : value.toShortString();
  }

  private static List<Point2D> first(List<Point2D> points, int steps) {
    return points.subList(0, Math.min(points.size(), steps + 1));
  }

  private static double[] rounded(List<Rational> state) {
    return state.stream().mapToDouble(Rational::toDouble).toArray();
  }

  /** Two numbers are those across and up, of which a map of one variable needs the first alone. */
  private static List<Rational> state(List<Rational> start, List<Integer> axes, double[] rest) {
    if (start.size() == 2) {
      List<Rational> state = new ArrayList<>(Estimates.decimals(rest));
      for (int k = 0; k < axes.size(); k++) {
        state.set(axes.get(k), start.get(k));
      }
      return state;
    }
    if (start.size() != rest.length) {
      throw new BadInputException(
          "--orbit needs two numbers, across and up, or one for each of the map's variables");
    }
    return start;
  }
}
