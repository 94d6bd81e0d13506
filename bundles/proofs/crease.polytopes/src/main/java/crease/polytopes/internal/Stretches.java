package crease.polytopes.internal;

import crease.orbits.Matrices;
import java.util.List;
import java.util.function.DoublePredicate;

/** Finds the gains of an edge between the forms of a field that has settled. */
final class Stretches {
  private static final int HALVINGS = 22;

  /** The very end has no room for rounding, so this share of the way to it is given back. */
  private static final double GIVEN_BACK = 1e-4;

  private Stretches() {}

  /** Nearly the greatest gains that the checker accepts, so many of them, least first. */
  static double[] of(FormField field, Cell from, Cell into, int order, Effort effort) {
    double[][] own = field.form(from);
    List<double[][]> corners = from.piece().pullBack(field.form(into));
    effort.spend(HALVINGS * own.length * (corners.size() + own.length * (order - 1)));
    double[] gains = new double[order];
    gains[0] = greatest(field.square(), square -> allExceed(corners, square, own));
    if (order == 1) {
      return gains;
    }
    double[][] lowest = from.piece().lowestPullBack(field.form(into));
    for (int spared = 1; spared < order; spared++) {
      int needed = own.length - spared;
      DoublePredicate passes =
          square -> Eigen.of(Matrices.plus(lowest, -square, own)).above(0) >= needed;
      // With a spread this test is the cruder one, and may fail where the first has passed.
      gains[spared] = passes.test(field.square()) ? greatest(field.square(), passes) : 0;
    }
    return gains;
  }

  private static boolean allExceed(List<double[][]> forms, double factor, double[][] other) {
    for (double[][] form : forms) {
      if (!Matrices.exceeds(form, factor, other)) {
        return false;
      }
    }
    return true;
  }

  /** The root of nearly the greatest square that passes a test, from one that does. */
  private static double greatest(double known, DoublePredicate passes) {
    double low = known;
    while (passes.test(2 * low)) {
      low *= 2;
    }
    double high = 2 * low;
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      if (passes.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.sqrt(low - GIVEN_BACK * (low - known));
  }
}
