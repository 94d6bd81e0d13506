package crease.orbits;

import crease.base.BadInputException;
import crease.exact.Point;
import crease.orbits.internal.ManyOrbits;
import crease.orbits.internal.PlainOrbit;
import java.util.List;
import java.util.Optional;

/**
 * Estimates both Lyapunov exponents of an orbit.
 *
 * <p>One is the mean of the logarithmic growth of a tangent vector, and their sum is the mean of ln
 * |det Df|. Each standard error comes from the means over consecutive batches of steps. The result
 * is the same to the last bit on every machine.
 *
 * @param start in the map's own coordinates
 * @param skipped the steps of the transient, in which the orbit and the vector settle
 * @param steps the steps after those, over which the means are taken
 * @param jittered whether each step adds 1e-14 units of noise, so that rounding cannot hold the
 *     orbit on an unstable cycle or line
 */
public record Lyapunov(Point start, long skipped, long steps, boolean jittered) {
  /** The most steps of either kind. */
  public static final long MOST_STEPS = 1_000_000_000_000L;

  /** The transient, where a user names none. */
  public static final long USUAL_SKIPPED = 1000;

  /** The steps for one map, where a user names none. */
  public static final long USUAL_STEPS = 1_000_000;

  /** A tangent vector near length 1 survives a step with coefficients up to this size. */
  private static final double LARGEST_COEFFICIENT = 1e302;

  public Lyapunov {
    if (skipped < 0 || steps < 1 || Math.max(skipped, steps) > MOST_STEPS) {
      throw new IllegalArgumentException("cannot skip " + skipped + " steps and take " + steps);
    }
  }

  /** An orbit without jitter. */
  public Lyapunov(Point start, long skipped, long steps) {
    this(start, skipped, steps, false);
  }

  /**
   * An estimate, with the plan that gives it.
   *
   * @param landing present if the orbit landed on a set where a positive exponent does not mean
   *     chaos
   */
  public record Run(Lyapunov plan, Estimate estimate, Optional<Landing> landing) {}

  /**
   * The estimate from a start or, without one, that of the map's {@link TypicalOrbit}.
   *
   * @throws BadInputException unless the map {@link #suits}
   */
  public static Run run(RoundedMap map, Optional<Point> start, long skipped, long steps) {
    if (start.isPresent()) {
      Lyapunov plan = new Lyapunov(start.get(), skipped, steps);
      Estimate estimate = plan.of(map);
      return new Run(plan, estimate, Landing.of(map, estimate));
    }
    TypicalOrbit orbit = TypicalOrbit.of(List.of(map), skipped, steps).get(0);
    Point from = map.frame().exactly(orbit.start());
    return new Run(
        new Lyapunov(from, skipped, steps, orbit.landing().isPresent()),
        orbit.estimate(),
        orbit.landing().filter(landing -> landing == Landing.COLLAPSE));
  }

  /** Whether a map's coefficients are small enough for doubles. */
  public static boolean suits(RoundedMap map) {
    for (int piece = 0; piece < map.pieces(); piece++) {
      for (double coefficient : map.formula(piece)) {
        if (Math.abs(coefficient) > LARGEST_COEFFICIENT) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * The estimate for one map.
   *
   * @throws BadInputException unless the map {@link #suits}
   */
  public Estimate of(RoundedMap map) {
    return PlainOrbit.estimate(this, map, map.frame().inward(start));
  }

  /** The same as {@link #of(RoundedMap)} for each map, but far sooner for hundreds. */
  public List<Estimate> of(List<RoundedMap> maps) {
    return ManyOrbits.estimate(
        this, maps, maps.stream().map(map -> map.frame().inward(start)).toList());
  }
}
