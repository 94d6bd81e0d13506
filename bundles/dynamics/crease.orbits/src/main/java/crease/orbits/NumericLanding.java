package crease.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Tells what an orbit of any map has landed on, as {@link Landing} does for planar pieces. */
final class NumericLanding {
  private static final int POINTS = 64;
  private static final double EXACT = 1e-12;

  // A set repels if an orbit displaced by BESIDE gets AWAY from it within STEPS_TO_LEAVE steps.
  private static final double BESIDE = 1e-9;
  private static final double AWAY = 1e-6;
  private static final int STEPS_TO_LEAVE = 4096;

  private final NumericMap map;
  private final Stepper stepper;
  private final double[] end;

  private NumericLanding(NumericMap map, double[] end) {
    this.map = map;
    this.stepper = map.stepper();
    this.end = end;
  }

  /** What an orbit with a positive exponent has landed on, if anything, from its last point. */
  static Optional<Landing> of(NumericMap map, Spectrum spectrum, double[] end) {
    boolean grows = !spectrum.exponents().isEmpty() && spectrum.exponents().get(0).value() > 0;
    return grows ? new NumericLanding(map, end).find() : Optional.empty();
  }

  private Optional<Landing> find() {
    List<double[]> cycle = cycle();
    if (cycle.isEmpty()) {
      return Optional.of(Landing.INVARIANT_LINE).filter(any -> isOnRepellingPlane());
    }
    if (leaves(z -> cycle.stream().anyMatch(point -> map.units().areNear(point, z, AWAY)))) {
      return Optional.of(Landing.UNSTABLE_CYCLE);
    }
    return new NumericOrbit(map, beside(1), 0).settle(STEPS_TO_LEAVE) == Orbit.Fate.COLLAPSES
        ? Optional.of(Landing.COLLAPSE)
        : Optional.empty();
  }

  private List<double[]> cycle() {
    double[] z = end.clone();
    for (int period = 1; period <= POINTS && step(z); period++) {
      if (map.units().areNear(end, z, EXACT)) {
        List<double[]> points = new ArrayList<>();
        while (points.size() < period && step(z)) {
          points.add(z.clone());
        }
        return points;
      }
    }
    return List.of();
  }

  /** Rounding can fix one variable for good, or make two equal. */
  private boolean isOnRepellingPlane() {
    for (int i = 0; i < end.length; i++) {
      for (int j = 0; j <= i; j++) {
        int one = i;
        int other = j;
        ToDoubleFunction<double[]> height =
            z -> Math.abs(z[one] - (one == other ? end : z)[other]) / map.units().unit(one);
        if (keeps(end.clone(), POINTS, z -> height.applyAsDouble(z) == 0)
            && leaves(z -> height.applyAsDouble(z) < AWAY)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean leaves(Predicate<double[]> near) {
    return !keeps(beside(1), STEPS_TO_LEAVE, near) || !keeps(beside(-1), STEPS_TO_LEAVE, near);
  }

  /** Whether an orbit meets a condition for some steps, or for as many as it can take. */
  private boolean keeps(double[] z, int steps, Predicate<double[]> condition) {
    for (int n = 0; n < steps && step(z); n++) {
      if (!condition.test(z)) {
        return false;
      }
    }
    return true;
  }

  private boolean step(double[] z) {
    return stepper.step(z) == Stepper.Outcome.STEPPED;
  }

  private double[] beside(int side) {
    double[] z = new double[end.length];
    for (int i = 0; i < z.length; i++) {
      double distance = BESIDE * map.units().unit(i) * StartingPoints.generic(i);
      z[i] = end[i] + side * Math.max(distance, Math.ulp(end[i]));
    }
    return z;
  }
}
