package crease.cycles.internal.affine;

import crease.base.Interruption;
import crease.exact.Rational;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Tells where the roots of a polynomial lie about the unit circle, without finding them. */
public final class SchurCohn {
  /** With intervals, roots that are nearer the circle than 10^-this are not told from it. */
  private static final int MOST_PLACES = 16;

  private SchurCohn() {}

  /**
   * How many roots of a monic polynomial lie inside the circle, if surely none lies on it. For an
   * exact polynomial it is absent only if one does.
   */
  public static OptionalInt inside(Polynomial polynomial) {
    // Intervals are quicker than long fractions, and nearly always enough.
    OptionalInt count = between(polynomial.map(Real::enclosed), MOST_PLACES);
    return count.isPresent() || !polynomial.isExact() || meetsCircle(polynomial)
        ? count
        : between(polynomial, Integer.MAX_VALUE);
  }

  /** Whether a root surely lies on the circle. */
  public static boolean meetsCircle(Polynomial polynomial) {
    if (polynomial.at(Real.ONE).isZero() || polynomial.at(Real.of(-1)).isZero()) {
      return true;
    }
    if (!polynomial.isExact()) {
      return false;
    }
    List<Polynomial> chain = squareOnCircle(polynomial).sturmChain();
    return signChanges(chain, Real.of(-1)) != signChanges(chain, Real.ONE);
  }

  /**
   * The test fails where roots are reciprocal, as those of a map that keeps area are. So count in a
   * smaller circle and in a larger one, ever closer, until no root lies between. Only finitely many
   * radii fail.
   */
  private static OptionalInt between(Polynomial polynomial, int mostPlaces) {
    OptionalInt count = count(polynomial);
    for (int places = 1; count.isEmpty() && places <= mostPlaces; places *= 2) {
      Interruption.check();
      Rational gap = Rational.of(1, 10).pow(places);
      OptionalInt fewer = count(polynomial.scaled(Rational.ONE.minus(gap)));
      if (fewer.equals(count(polynomial.scaled(Rational.ONE.plus(gap))))) {
        count = fewer;
      }
    }
    return count;
  }

  /**
   * On the circle, p and its reverse p* have equal moduli. So if |k| &lt; 1 for k = p(0) / p*(0),
   * then p - k p* has as many roots inside as p (Rouche), of which one is 0. A root on the circle
   * would stay at every step, so there is none if the steps come to a constant.
   */
  private static OptionalInt count(Polynomial p) {
    int degree = p.degree();
    if (degree == 0) {
      return OptionalInt.of(0);
    }
    Real lead = p.get(degree).times(p.get(degree)).minus(p.get(0).times(p.get(0)));
    Polynomial q = lead.isPositive() ? p : p.reversed();
    if (!lead.isNonzero() || !q.get(degree).isNonzero()) {
      return OptionalInt.empty();
    }
    Real k = q.get(0).over(q.get(degree));
    return count(q.plus(k.negate(), q.reversed()).shifted(-1)).stream()
        .map(rest -> lead.isPositive() ? rest + 1 : degree - (rest + 1))
        .findFirst();
  }

  /** |p(exp(i t))|^2 as a polynomial in cos t, through Chebyshev's polynomials for cos(k t). */
  private static Polynomial squareOnCircle(Polynomial p) {
    Polynomial product = p.times(p.reversed());
    Polynomial sum = new Polynomial(List.of(product.get(p.degree())));
    Polynomial before = new Polynomial(List.of(Real.ONE));
    Polynomial cosine = before.shifted(1);
    for (int k = 1; k <= p.degree(); k++) {
      sum = sum.plus(product.get(p.degree() + k).times(Real.of(2)), cosine);
      Polynomial next = before.map(Real::negate).plus(Real.of(2), cosine.shifted(1));
      before = cosine;
      cosine = next;
    }
    return sum.trimmed();
  }

  private static long signChanges(List<Polynomial> chain, Real point) {
    List<Real> values = chain.stream().map(p -> p.at(point)).filter(Real::isNonzero).toList();
    return IntStream.range(1, values.size())
        .filter(i -> values.get(i).isPositive() != values.get(i - 1).isPositive())
        .count();
  }
}
