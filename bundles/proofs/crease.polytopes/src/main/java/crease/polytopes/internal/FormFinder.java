package crease.polytopes.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finds forms under which lengths grow, in as many directions as it can, and then the best rate.
 */
final class FormFinder implements GaugeFinder {
  /**
   * The frames to try; see {@link Frame#inward}. The last two rarely help, and only small traps get
   * them.
   */
  private static final List<Double> THINNEST = List.of(FormField.USUAL_FRAME, 0.1, 1.0);

  /** What a derivative's spread costs grows with the square of a frame's stretch. */
  private static final List<Double> THINNEST_IF_SMOOTH = List.of(0.2, 1.0, 0.03);

  private static final int SMALL_TRAP = 100;

  /** The first exponent tried is this, or the share below of the estimate if that is less. */
  private static final double FIRST_EXPONENT = 0.002;

  private static final double FIRST_SHARE = 0.1;

  private static final int HALVINGS = 4;
  private static final int THOROUGH_HALVINGS = 10;

  @Override
  public Optional<String> objection(Attractor attractor) {
    double[] exponents = attractor.spectrum();
    return attractor.tree().isSmooth() && exponents.length > 1 && exponents[1] > 0
        ? Optional.of("two directions seem to grow, and a nonlinear map then needs --cone volume")
        : Optional.empty();
  }

  @Override
  public boolean bearsFolds(Attractor attractor) {
    return false;
  }

  /** Where areas grow although the second direction shrinks, the two are as a rule not parted. */
  @Override
  public boolean gainsFromLargeTraps(Attractor attractor) {
    double[] exponents = attractor.spectrum();
    return exponents.length == 1 || exponents[1] > 0 || exponents[0] + exponents[1] < 0;
  }

  @Override
  public String failure() {
    return "no quadratic forms were found";
  }

  @Override
  public Found find(List<Cell> cells, Attractor attractor, boolean thorough, Effort effort) {
    double low = Math.min(FIRST_EXPONENT, FIRST_SHARE * attractor.exponent());
    boolean small = cells.size() <= SMALL_TRAP;
    List<FormField> failed = new ArrayList<>();
    for (double thinnest : frames(attractor, small)) {
      FormField first = FormField.find(cells, thinnest, low, 1, effort);
      if (first.isSettled() && (!attractor.tree().isSmooth() || first.hasExactly(1))) {
        Bisection bisection =
            new Bisection(
                cells,
                first,
                attractor.exponent(),
                thorough && small ? thoroughHalvings(attractor) : HALVINGS,
                effort);
        List<Supplier<Gauge>> gauges = new ArrayList<>();
        for (int k = first.directions(); k > 0; k--) {
          int directions = k;
          gauges.add(() -> bisection.best(directions));
        }
        return new Found(gauges, List.of());
      }
      failed.add(first);
    }
    return new Found(List.of(), failed.get(0).weakWords());
  }

  /** The last digits of a nonlinear map's rate are lost to its tiles in any case. */
  private static int thoroughHalvings(Attractor attractor) {
    return attractor.tree().isSmooth() ? HALVINGS + 2 : THOROUGH_HALVINGS;
  }

  private static List<Double> frames(Attractor attractor, boolean small) {
    if (attractor.tree().isSmooth()) {
      return THINNEST_IF_SMOOTH;
    }
    return small ? THINNEST : THINNEST.subList(0, 1);
  }

  /** Raises the exponent of a first field towards an estimate, which no field can exceed. */
  private record Bisection(
      List<Cell> cells, FormField first, double estimate, int halvings, Effort effort) {
    Gauge best(int directions) {
      FormField best = first;
      FormField failed = null;
      // Half of the effort is kept for the branches.
      long kept = effort.left() / 2;
      for (int step = 0; step < halvings && effort.left() > kept; step++) {
        double middle = (best.exponent() + (failed == null ? estimate : failed.exponent())) / 2;
        FormField field = FormField.find(cells, first.thinnest(), middle, directions, effort);
        if (field.isSettled()) {
          best = field;
        } else {
          failed = field;
        }
      }
      FormField chosen = best;
      return Gauge.of(
          cells,
          chosen.directions(),
          chosen::form,
          (from, into) -> Stretches.of(chosen, from, into, 1, effort),
          failed == null ? List.of() : failed.weakWords());
    }
  }
}
