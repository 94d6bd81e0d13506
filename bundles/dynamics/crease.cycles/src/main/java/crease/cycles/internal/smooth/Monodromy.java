package crease.cycles.internal.smooth;

import crease.cycles.internal.affine.Form;
import crease.cycles.internal.affine.Polynomial;
import crease.cycles.internal.affine.Real;
import crease.cycles.internal.affine.RealVector;
import crease.cycles.internal.affine.Transform;
import crease.exact.interval.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The product of a map's derivatives round a cycle. Its eigenvalues are the multipliers. */
public final class Monodromy {
  private Monodromy() {}

  /**
   * Encloses the characteristic polynomial. Its constant term is taken from the determinants of the
   * factors, since in that of the product a large multiplier would drown a small one.
   */
  public static Polynomial enclosed(EnclosedCycle cycle) {
    List<Transform> factors = factors(cycle, range -> Real.of(range.exact()));
    Real sign = Real.of(factors.get(0).size() % 2 == 0 ? 1 : -1);
    List<Real> coefficients = new ArrayList<>(product(factors).characteristic().coefficients());
    coefficients.set(
        0,
        factors.stream()
            .map(factor -> factor.characteristic().get(0).times(sign))
            .reduce(sign, Real::times));
    return new Polynomial(coefficients);
  }

  /** The exact characteristic polynomial of some derivatives near the true ones. */
  public static Polynomial estimated(EnclosedCycle cycle) {
    return product(factors(cycle, range -> Real.of(Decimals.within(range)))).characteristic();
  }

  private static List<Transform> factors(EnclosedCycle cycle, Function<Range, Real> entry) {
    return cycle.visits().stream()
        .map(
            visit ->
                new Transform(
                    visit.jacobian().stream()
                        .map(row -> new RealVector(row.stream().map(entry).toList()))
                        .map(row -> new Form(row, Real.ZERO))
                        .toList()))
        .toList();
  }

  /**
   * By halves: intervals widen at each turn of a chain of products, and this keeps chains short.
   */
  private static Transform product(List<Transform> factors) {
    int half = factors.size() / 2;
    return half == 0
        ? factors.get(0)
        : product(factors.subList(half, factors.size())).after(product(factors.subList(0, half)));
  }
}
