package crease.unfolding.internal;

import crease.exact.Rational;
import crease.orbits.Attractors;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.orbits.Stepper;
import crease.proof.Theorem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An attractor that orbits from beside a collision settle on: an estimate.
 *
 * @param points magnified: one round of a cycle, or else two consecutive points
 * @param local whether it seems to shrink to the collision
 */
record SeenAttractor(SeenAttractor.Kind kind, List<double[]> points, boolean local) {
  /** In the order in which proofs are tried. */
  enum Kind {
    CHAOS,
    CYCLE,
    OTHER
  }

  private static final Attractors.Effort EFFORT = new Attractors.Effort(0, 32_768, 65_536);

  /** Starts lie about so many times the map's own first steps from the collision. */
  private static final double[] SPREADS = {1, 0.1, 10};

  private static final int STARTS = 30;

  /** Orbits are watched at this share of the range, unless rounding would hide them there. */
  private static final Rational NEAR = Rational.of(1, 10_000);

  private static final double LEAST_VISIBLE = 1e-6;
  private static final int MOST_RETREATS = 7;

  /** At a distance so many times less, a local attractor must be a quarter as large, or less. */
  private static final Rational CLOSER = Rational.of(16);

  private static final int STEPS = 2000;

  /** Magnified points that differ by this share are one point. */
  private static final double SAME = 1e-5;

  /** Those close to the collision, in the order in which proofs are tried. */
  static List<SeenAttractor> near(HalfLine side) {
    Rational distance = side.length().times(NEAR);
    for (int k = 0; k < MOST_RETREATS && !isVisible(side, distance); k++) {
      distance = distance.times(Rational.of(10));
    }
    return at(side, distance);
  }

  /** The same at any distance. */
  static List<SeenAttractor> at(HalfLine side, Rational distance) {
    double[] moves = moves(side, distance);
    double[] centre = side.centre();
    Random random = new Random(0);
    List<double[]> starts = new ArrayList<>();
    for (int k = 0; k < STARTS; k++) {
      double spread = SPREADS[k % SPREADS.length];
      starts.add(
          IntStream.range(0, centre.length)
              .mapToDouble(a -> centre[a] + spread * moves[a] * (2 * random.nextDouble() - 1))
              .toArray());
    }
    return new NumericAttractors(side.line().at(side.value(distance)), starts, EFFORT, 0)
        .all().stream()
            .map(orbit -> of(orbit, side, distance))
            .sorted(
                Comparator.comparing(SeenAttractor::kind).thenComparing(one -> one.points().size()))
            .toList();
  }

  private static SeenAttractor of(NumericOrbit orbit, HalfLine side, Rational distance) {
    boolean cycle = orbit.fate() == Orbit.Fate.CYCLE;
    Kind kind = cycle ? Kind.CYCLE : orbit.mayBeChaotic() ? Kind.CHAOS : Kind.OTHER;
    List<double[]> own =
        cycle
            ? orbit.cycle()
            : Stream.concat(Stream.of(orbit.position()), orbit.points(1).stream()).toList();
    List<double[]> points = own.stream().map(point -> side.magnified(point, distance)).toList();
    return new SeenAttractor(
        kind, cycle ? oneRound(points) : points, shrinks(side, points.get(0), distance));
  }

  /** So close to the collision, rounding can make a cycle seem to take several rounds. */
  private static List<double[]> oneRound(List<double[]> points) {
    int period =
        IntStream.range(1, points.size())
            .filter(k -> points.size() % k == 0 && returns(points, k))
            .findFirst()
            .orElse(points.size());
    return points.subList(0, period);
  }

  private static boolean returns(List<double[]> points, int steps) {
    double[] first = points.get(0);
    return IntStream.range(0, first.length)
        .allMatch(a -> Math.abs(points.get(steps)[a] - first[a]) <= SAME * Math.abs(first[a]));
  }

  private static boolean shrinks(HalfLine side, double[] magnified, Rational distance) {
    Rational closer = distance.over(CLOSER);
    double[] before = extent(side, side.own(magnified, distance), distance, STEPS);
    double[] after = extent(side, side.own(magnified, closer), closer, STEPS);
    double[] moves = moves(side, distance);
    double[] units = side.line().units(side.value(distance));
    return IntStream.range(0, before.length)
        .allMatch(
            a ->
                after[a]
                    <= before[a] / 4
                        + (moves[a] > 0 ? 0 : units[a])
                        + LEAST_VISIBLE * LEAST_VISIBLE * (units[a] + Math.abs(side.centre()[a])));
  }

  private static boolean isVisible(HalfLine side, Rational distance) {
    double[] moves = moves(side, distance);
    double[] centre = side.centre();
    return IntStream.range(0, moves.length)
        .anyMatch(a -> moves[a] > LEAST_VISIBLE * Math.abs(centre[a]));
  }

  /** How far each variable moves in the first steps from the point, on either side. */
  private static double[] moves(HalfLine side, Rational distance) {
    int steps = side.line().dimension() + 1;
    double[] here = extent(side, side.centre(), distance, steps);
    double[] there = extent(side, side.centre(), distance.negate(), steps);
    return IntStream.range(0, here.length)
        .mapToDouble(
            a ->
                here[a] > 0 && there[a] > 0
                    ? Math.min(here[a], there[a])
                    : Math.max(here[a], there[a]))
        .toArray();
  }

  /** How far each variable goes from the point, in some steps of an orbit. */
  private static double[] extent(HalfLine side, double[] start, Rational distance, int steps) {
    Stepper stepper = side.line().at(side.value(distance)).stepper();
    double[] centre = side.centre();
    double[] point = start.clone();
    double[] extent = new double[point.length];
    for (int k = 0; k < steps && stepper.step(point) == Stepper.Outcome.STEPPED; k++) {
      Arrays.setAll(extent, a -> Math.max(extent[a], Math.abs(point[a] - centre[a])));
    }
    return extent;
  }

  /** What it is, as a noun with its article. */
  String name() {
    return switch (kind) {
          case CHAOS -> "a chaotic attractor";
          case CYCLE -> Theorem.stableCycle(points.size());
          case OTHER -> "a set that is neither a cycle nor clearly chaotic";
        }
        + (local ? "" : " away from the collision");
  }
}
