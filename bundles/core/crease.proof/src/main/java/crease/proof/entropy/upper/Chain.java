package crease.proof.entropy.upper;

import crease.certificate.polytope.Work;
import crease.exact.interval.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Proves bounds on the orbits that take some steps in turn, by Farkas's lemma. On such an orbit any
 * sum of the steps' conditions, with weights that are not negative, is at least 0. {@link
 * Multipliers} guesses the weights, and this class bounds the sum from above.
 */
final class Chain {
  /** A number of a condition takes about this many steps of work, and more for each coordinate. */
  private static final int PER_NUMBER = 24;

  private static final int PER_COORDINATE = 2;

  private final List<Step> steps;
  private final Multipliers guesses;
  private final Work work;
  private final long size;

  Chain(List<Step> steps, Work work) {
    this.steps = steps;
    this.work = work;
    long conditions = 0;
    for (Step step : steps) {
      conditions += step.conditions().size();
    }
    long width = steps.get(0).coordinates() + 1L;
    this.size = (conditions + width) * width * (PER_NUMBER + PER_COORDINATE * width);
    work.spend(size, 0);
    this.guesses = new Multipliers(steps, work);
  }

  /** Whether it is seen that no orbit takes the steps. */
  boolean isImpossible() {
    return guesses.seemsImpossible() && highest(guesses.contradiction(), -1, 0, 0) < 0;
  }

  Multipliers guesses() {
    return guesses;
  }

  /** A box that holds the orbits at one time; empty if it is seen that there are none. */
  Optional<List<Range>> box(int time) {
    List<Range> box = new ArrayList<>();
    for (Range known : steps.get(time).box()) {
      double low = Math.max(known.low(), -highest(time, box.size(), -1));
      double high = Math.min(known.high(), highest(time, box.size(), 1));
      if (low > high) {
        return Optional.empty();
      }
      box.add(new Range(low, high));
    }
    return Optional.of(box);
  }

  /** At least the greatest value of a coordinate at one time, times a sign. */
  double highest(int time, int axis, int sign) {
    work.spend(size, 0);
    return highest(guesses.bounding(time, axis, sign), time, axis, sign);
  }

  /**
   * Bounds a coordinate times a sign, plus some weighted conditions. Going back in time, the terms
   * so far are at most covector . z + total, where z is the present point. The covector is rounded
   * at each step, and what that drops is bounded on the cube, so that errors do not multiply.
   *
   * <p>Any earlier conditions may be left out, so each time gives a bound.
   *
   * @param time that of the coordinate; -1 if there is none
   */
  private double highest(List<Multipliers.Term> terms, int time, int axis, int sign) {
    int last = time;
    for (Multipliers.Term term : terms) {
      last = Math.max(last, term.time());
    }
    double least = Double.POSITIVE_INFINITY;
    try {
      Sum sum = new Sum(steps.get(0).coordinates());
      for (int k = last; k >= 0; k--) {
        Step step = steps.get(k);
        sum.pullBack(step.next());
        for (Multipliers.Term term : terms) {
          if (term.time() == k && term.weight() > 0) {
            sum.add(term.weight(), step.conditions().get(term.condition()));
          }
        }
        if (k == time) {
          sum.add(1, Linear.along(axis, sign, 0, step.coordinates()));
        }
        if (time < 0 || k <= time) {
          least = Math.min(least, sum.on(step.box()).high());
        }
      }
      return least;
    } catch (ArithmeticException overflow) {
      return least;
    }
  }

  /** Encloses an affine function of the present point. */
  private static final class Sum {
    private final Range[] covector;
    private Range total = Range.ZERO;

    Sum(int coordinates) {
      this.covector = new Range[coordinates];
      Arrays.fill(covector, Range.ZERO);
    }

    void add(double weight, Linear function) {
      Range factor = Range.of(weight);
      for (int b = 0; b < covector.length; b++) {
        if (function.slopes()[b] != 0) {
          covector[b] = covector[b].plus(factor.times(Range.of(function.slopes()[b])));
        }
      }
      total = total.plus(factor.times(function.rest()));
    }

    /** Makes it a function of the point before. The parameters are the same there. */
    void pullBack(List<Linear> next) {
      double[] rounded = new double[next.size()];
      for (int a = 0; a < rounded.length; a++) {
        rounded[a] = covector[a].middle();
        total = total.plus(covector[a].minus(Range.of(rounded[a])).times(Range.UNIT));
        covector[a] = Range.ZERO;
      }
      for (int a = 0; a < rounded.length; a++) {
        add(rounded[a], next.get(a));
      }
    }

    Range on(List<Range> box) {
      Range values = total;
      for (int b = 0; b < covector.length; b++) {
        values = values.plus(covector[b].times(b < box.size() ? box.get(b) : Range.UNIT));
      }
      return values;
    }
  }
}
