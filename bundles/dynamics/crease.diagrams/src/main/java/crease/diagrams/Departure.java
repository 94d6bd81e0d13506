package crease.diagrams;

import crease.exact.Rational;
import crease.model.MapFamily;
import crease.orbits.Attractors.Effort;
import crease.orbits.Orbit;
import crease.orbits.Stepper.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses how the orbit of a map of formulas begins, for a user who names no start. */
final class Departure {
  /** For how many steps a start is tried. */
  private static final int TRIAL = 40;

  /** A map that doubles lengths has shifted out all the digits of a double after so many steps. */
  private static final int COLLAPSE = 200;

  /** Values count as the same if they differ by less than this many units. */
  private static final double GRAIN = 1e-6;

  /** A plain orbit has collapsed if a jittered one takes this many times as many values. */
  private static final int RICHER = 4;

  private Departure() {}

  /**
   * The origin; or a generic point, if the origin's orbit ends or repeats sooner than that one's.
   */
  static double[] start(MapFamily family, Dynamics map) {
    double[] origin = map.inward(Collections.nCopies(family.variables().size(), Rational.ZERO));
    if (family.equations().isEmpty() || life(map, origin) == TRIAL) {
      return origin;
    }
    double[] generic = map.genericStart();
    return life(map, generic) > life(map, origin) ? generic : origin;
  }

  /** How many points an orbit has before it ends or repeats, up to {@link #TRIAL}. */
  private static int life(Dynamics map, double[] start) {
    double[] point = start.clone();
    Dynamics.Steps stepper = map.steps();
    Set<State> seen = new HashSet<>();
    boolean lives = true;
    while (lives && seen.size() < TRIAL) {
      lives = seen.add(new State(point)) && stepper.step(point) == Outcome.STEPPED;
    }
    return seen.size();
  }

  /**
   * Whether rounding drops some variable of a chaotic orbit on a cycle, as it does in mod(2 x, 1).
   */
  static boolean needsJitter(Dynamics map, double[] start) {
    List<double[]> plain = latePoints(map.steps(), start);
    List<double[]> jittered = latePoints(map.jitteredSteps(start), start);
    return !plain.isEmpty()
        && IntStream.range(0, start.length)
            .anyMatch(i -> RICHER * values(plain, i, map) < values(jittered, i, map))
        && map.run(start).orbit().settle(Effort.QUICK.patience()) == Orbit.Fate.CHAOTIC;
  }

  private static List<double[]> latePoints(Dynamics.Steps stepper, double[] start) {
    double[] point = start.clone();
    List<double[]> late = new ArrayList<>();
    for (int n = 0; n < COLLAPSE + TRIAL && stepper.step(point) == Outcome.STEPPED; n++) {
      if (n >= COLLAPSE) {
        late.add(point.clone());
      }
    }
    return late;
  }

  private static long values(List<double[]> points, int variable, Dynamics map) {
    return points.stream()
        .mapToLong(point -> Math.round(point[variable] / (GRAIN * map.unit(variable))))
        .distinct()
        .count();
  }
}
