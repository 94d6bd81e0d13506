package crease.proof.stable;

import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The map u -&gt; M u + b once round a word: its fixed point and its multipliers. All is polynomial
 * in the entries, so nothing is lost where I - M is nearly singular.
 */
final class ReturnMap {
  /** The coefficients of det(x I - M), from the constant up. */
  private final TaylorModel[] characteristic;

  private final TaylorModel[] fixedPoint;

  /**
   * Faddeev and LeVerrier's recurrence. With N(1) = I, the coefficient c(n - k) is -tr(M N(k)) / k,
   * and N(k + 1) is M N(k) + c(n - k) I. The adjugate of I - M is the sum of N(1) to N(n).
   */
  ReturnMap(AffineModel map) {
    int n = map.size();
    characteristic = new TaylorModel[n + 1];
    characteristic[n] = TaylorModel.ONE;
    fixedPoint = new TaylorModel[n + 1];
    Arrays.fill(fixedPoint, TaylorModel.ZERO);
    fixedPoint[n] = TaylorModel.ONE;
    // N(k) commutes with M, so one affine map holds both M N(k) and N(k) b.
    AffineModel product = map;
    for (int k = 1; k <= n; k++) {
      TaylorModel trace = TaylorModel.ZERO;
      for (int a = 0; a < n; a++) {
        trace = trace.plus(product.get(a, a));
        fixedPoint[a] = fixedPoint[a].plus(product.get(a, n));
      }
      characteristic[n - k] = trace.times(Range.ONE.over(Range.of(-k)));
      fixedPoint[n] = fixedPoint[n].plus(characteristic[n - k]);
      product = k < n ? product.linearPlus(characteristic[n - k]).after(map) : product;
    }
  }

  /**
   * In homogeneous coordinates: adj(I - M) b, and then det(I - M). That is positive if the
   * multipliers are within the unit circle.
   */
  TaylorModel[] fixedPoint() {
    return fixedPoint;
  }

  /** det(I - x M), by Horner's rule. */
  TaylorModel oneLessDeterminant(Range x) {
    return Arrays.stream(characteristic).reduce(TaylorModel.ZERO, (sum, c) -> sum.times(x).plus(c));
  }

  /**
   * Where all of these are positive, every multiplier has a modulus below a radius. By Schur and
   * Cohn, the roots of p = a(0) + ... + a(n) x^n are within the unit circle if |a(0)| &lt; a(n),
   * and the same holds for (a(n) p - a(0) p*) / x, where p* has the coefficients in reverse.
   */
  List<TaylorModel> margins(Range radius) {
    int n = characteristic.length - 1;
    TaylorModel[] a = new TaylorModel[n + 1];
    Arrays.setAll(a, k -> characteristic[k].times(radius.pow(k - n)));
    List<TaylorModel> margins = new ArrayList<>();
    for (int degree = n; degree > 0; degree--) {
      margins.add(a[degree].minus(a[0]));
      margins.add(a[degree].plus(a[0]));
      // Any positive factor leaves the roots alone. This one keeps the leading coefficient near 1.
      Range factor = Range.of(a[degree].range().magnitude()).pow(-2);
      TaylorModel[] lower = new TaylorModel[degree];
      for (int k = 0; k < degree; k++) {
        lower[k] = a[degree].times(a[k + 1]).minus(a[0].times(a[degree - 1 - k])).times(factor);
      }
      a = lower;
    }
    return margins;
  }
}
