package crease.orbits.internal;

import crease.base.Interruption;
import crease.orbits.DomainExit;
import crease.orbits.Estimate;
import crease.orbits.Estimates;
import crease.orbits.NumericMap;
import crease.orbits.Spectrum;
import crease.orbits.Stepper;
import crease.orbits.Units;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** An orbit of any map with tangent vectors, on its way to a {@link Spectrum}. */
public abstract sealed class TangentOrbit permits VectorOrbit, FrameOrbit {
  /** Steps are taken in blocks of this many, after each of which an escape is looked for. */
  static final int BLOCK = 256;

  private static final int BLOCKS_BETWEEN_POLLS = 64;

  /** Units that differ by much less than two to this power count as the same. */
  private static final int UNIT_STEP = 8;

  /** The squares of lengths must not overflow. */
  private static final int MOST_UNIT_STEPS = 50;

  final Batches batches;
  final int dimension;
  final Stepper stepper;

  /** Starts with the point. */
  final double[] state;

  private final Units units;
  private final double[] distances;
  private @Nullable Spectrum outcome;

  TangentOrbit(NumericMap map, Batches batches, double[] state) {
    this.batches = batches;
    this.dimension = map.dimension();
    this.stepper = map.stepper();
    this.state = state;
    this.units = map.units();
    this.distances = new double[batches.marks()];
  }

  /** Takes all the steps, and tells from time to time how many more it has taken. */
  public final void follow(LongConsumer stepped) {
    long taken = 0;
    for (int mark = 0; mark < batches.marks() && !hasEnded(); mark++) {
      long end = taken + batches.stepsTo(mark);
      while (taken < end && !hasEnded()) {
        Interruption.check();
        long before = taken;
        for (int k = 0; k < BLOCKS_BETWEEN_POLLS && taken < end && !hasEnded(); k++) {
          int steps = (int) Math.min(BLOCK, end - taken);
          advance(taken, steps);
          checkEscape();
          taken += steps;
        }
        stepped.accept(taken - before);
      }
      close(mark);
    }
  }

  /** What it has shown, once it has been followed. */
  public final Spectrum spectrum() {
    return Objects.requireNonNull(outcome, "the orbit has not been followed");
  }

  /** Where it is now. */
  public final double[] point() {
    return Arrays.copyOf(state, dimension);
  }

  /** Takes a block of steps after so many, unless it ends. */
  abstract void advance(long taken, int steps);

  /** Records the growth up to a mark. */
  abstract void closeGrowth(int mark);

  /** Largest first, once every mark is closed. */
  abstract List<Estimate.Exponent> exponents();

  final boolean hasEnded() {
    return outcome != null;
  }

  final void checkEscape() {
    if (!hasEnded() && stepper.hasEscaped(state)) {
      outcome = new Spectrum.Diverged();
    }
  }

  final void close(int mark) {
    if (hasEnded()) {
      return;
    }
    closeGrowth(mark);
    for (int i = 0; i < dimension; i++) {
      distances[mark] += Math.abs(units.inward(i, state[i]));
    }
    if (mark == distances.length - 1) {
      outcome =
          batches.drifts(distances) ? new Spectrum.Diverged() : new Spectrum.Bounded(exponents());
    }
  }

  /** Ends the orbit at a point from which a step, or its derivative, is not finite. */
  final void fail(long step, double[] point) {
    Stepper.Outcome cause =
        stepper.hasEscaped(point) ? Stepper.Outcome.ESCAPED : stepper.step(point.clone());
    outcome =
        cause == Stepper.Outcome.ESCAPED
            ? new Spectrum.Diverged()
            : new Spectrum.Undefined(
                new DomainExit(
                    step,
                    stepper
                        .fault(point)
                        .orElse("the derivative is infinite at " + Estimates.shown(point))));
  }

  /**
   * The unit of a variable in the lengths of tangent vectors, as a multiple of the first one's. It
   * is 1 unless their sizes differ widely, so that a rotation keeps lengths exactly.
   */
  final double tangentUnit(int variable) {
    int doublings = Math.getExponent(units.unit(variable)) - Math.getExponent(units.unit(0));
    int steps = Math.max(-MOST_UNIT_STEPS, Math.min(MOST_UNIT_STEPS, doublings / UNIT_STEP));
    return Math.scalb(1.0, UNIT_STEP * steps);
  }
}
