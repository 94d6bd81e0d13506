package crease.cycles;

import crease.cycles.internal.affine.Polynomial;
import crease.exact.Matrix;
import crease.exact.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** The roots of p(s) = s^2 - trace s + determinant, held exactly by their sum and product. */
public record Multipliers(Rational trace, Rational determinant) {
  private static final MathContext WORKING = new MathContext(24);
  private static final MathContext SHOWN = new MathContext(17);
  private static final int MOST_LISTED = 4;
  private static final Rational HALF = Rational.of(1, 2);

  /** One root, rounded to 17 digits. It may lie beyond the range of a double. */
  public record Root(BigDecimal real, BigDecimal imaginary) {
    /** Seven significant digits, for reports: {@code 0.25} or {@code -0.1+0.3i}. */
    String toShortString() {
      String text = Rational.of(real).toShortString();
      return imaginary.signum() == 0
          ? text
          : text
              + (imaginary.signum() > 0 ? "+" : "")
              + Rational.of(imaginary).toShortString()
              + "i";
    }
  }

  static Multipliers of(Matrix matrix) {
    return new Multipliers(matrix.trace(), matrix.determinant());
  }

  /** The roots of a monic polynomial, if it is an exact quadratic. */
  static Optional<Multipliers> of(Polynomial p) {
    return p.degree() == 2 && p.isExact()
        ? Optional.of(new Multipliers(p.get(1).near().negate(), p.get(0).near()))
        : Optional.empty();
  }

  /** Where the roots lie about the unit circle, from the signs of p(1), p(-1) and |det| - 1. */
  Stability stability() {
    Rational even = Rational.ONE.plus(determinant);
    int ends = even.minus(trace).signum() * even.plus(trace).signum();
    if (ends <= 0) {
      return ends < 0 ? Stability.SADDLE : Stability.NONHYPERBOLIC;
    }
    // Now (-1, 1) holds both roots or neither, so both lie on one side of the circle.
    int size = determinant.abs().compareTo(Rational.ONE);
    if (size == 0) {
      return Stability.NONHYPERBOLIC;
    }
    return size < 0 ? Stability.STABLE : Stability.REPELLING;
  }

  /** Both roots, rounded: the larger in modulus first, or the one above the real axis. */
  public List<Root> roots() {
    BigDecimal mean = decimal(trace.times(HALF));
    Rational square = trace.times(HALF).pow(2).minus(determinant);
    BigDecimal spread = decimal(square.abs()).sqrt(WORKING);
    if (square.signum() < 0) {
      return List.of(root(mean, spread), root(mean, spread.negate()));
    }
    BigDecimal large = mean.add(mean.signum() < 0 ? spread.negate() : spread, WORKING);
    // A difference would cancel the small root's digits.
    BigDecimal small = large.signum() == 0 ? large : decimal(determinant).divide(large, WORKING);
    return List.of(root(large, BigDecimal.ZERO), root(small, BigDecimal.ZERO));
  }

  /** Seven significant digits of each root, for reports. */
  public String toShortString() {
    return toShortString(roots());
  }

  static String toShortString(List<Root> roots) {
    List<String> texts = roots.stream().map(Root::toShortString).toList();
    if (texts.size() > MOST_LISTED) {
      return String.join(", ", texts.subList(0, MOST_LISTED - 1))
          + " and "
          + (texts.size() - MOST_LISTED + 1)
          + " more";
    }
    int last = texts.size() - 1;
    return last == 0
        ? texts.get(0)
        : String.join(", ", texts.subList(0, last)) + " and " + texts.get(last);
  }

  private static BigDecimal decimal(Rational value) {
    return value.round(WORKING.getPrecision(), RoundingMode.HALF_EVEN);
  }

  private static Root root(BigDecimal real, BigDecimal imaginary) {
    return new Root(
        real.round(SHOWN).stripTrailingZeros(), imaginary.round(SHOWN).stripTrailingZeros());
  }
}
