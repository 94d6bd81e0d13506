package crease.cycles.internal.affine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The roots of an exact polynomial, rounded, by the method of Aberth and Ehrlich. It works in
 * decimals, since the multipliers of one long cycle can differ by more than the range of doubles.
 */
public final class Roots {
  private static final int MOST_ROUNDS = 40;

  /** The square of the relative change at which a root has settled. */
  private static final BigDecimal SETTLED = new BigDecimal("1e-44");

  /** A part whose square is below this share of the modulus's is only rounding. */
  private static final BigDecimal NOISE = new BigDecimal("1e-36");

  private static final MathContext SHOWN = new MathContext(17);
  private static final MathContext COMPARED = new MathContext(15);

  private Roots() {}

  /** To 17 digits and as often as they occur: the larger in modulus first, or the one above. */
  public static List<Complex> of(Polynomial polynomial) {
    return all(polynomial).stream()
        .map(z -> new Complex(shown(z.real(), z), shown(z.imaginary(), z)))
        .sorted(
            Comparator.comparing((Complex z) -> z.square().round(COMPARED))
                .thenComparing(z -> z.real().round(COMPARED))
                .thenComparing(Complex::imaginary)
                .reversed())
        .toList();
  }

  private static BigDecimal shown(BigDecimal part, Complex z) {
    return part.pow(2).compareTo(z.square().multiply(NOISE)) <= 0
        ? BigDecimal.ZERO
        : part.round(SHOWN).stripTrailingZeros();
  }

  /** Repeated roots settle slowly, so a polynomial that does not settle is split exactly. */
  private static List<Complex> all(Polynomial p) {
    if (p.get(0).isZero()) {
      return Stream.concat(Stream.of(Complex.ZERO), all(p.shifted(-1)).stream()).toList();
    }
    List<BigDecimal> coefficients =
        p.coefficients().stream()
            .map(each -> each.near().round(Complex.DIGITS.getPrecision(), RoundingMode.HALF_EVEN))
            .toList();
    List<Complex> roots = guesses(coefficients);
    if (settle(roots, coefficients)) {
      return roots;
    }
    List<Polynomial> chain = p.sturmChain();
    Polynomial repeated = chain.get(chain.size() - 1);
    if (repeated.degree() == 0) {
      settle(roots, coefficients);
      return roots;
    }
    return Stream.concat(all(p.dividedBy(repeated).quotient()).stream(), all(repeated).stream())
        .toList();
  }

  /** Moves the guesses towards the roots, and says whether all have settled. */
  private static boolean settle(List<Complex> roots, List<BigDecimal> coefficients) {
    Set<Integer> open = new TreeSet<>(IntStream.range(0, roots.size()).boxed().toList());
    for (int round = 0; round < MOST_ROUNDS && !open.isEmpty(); round++) {
      for (int i : List.copyOf(open)) {
        Complex change = correction(roots.get(i), roots, coefficients);
        roots.set(i, roots.get(i).minus(change));
        if (change.square().compareTo(roots.get(i).square().multiply(SETTLED)) <= 0) {
          open.remove(i);
        }
      }
    }
    return open.isEmpty();
  }

  /** Newton's step for the polynomial divided by the factors of the other roots. */
  private static Complex correction(Complex z, List<Complex> roots, List<BigDecimal> coefficients) {
    Complex value = Complex.ZERO;
    Complex slope = Complex.ZERO;
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      slope = slope.times(z).plus(value);
      value = value.times(z).plus(Complex.of(coefficients.get(power)));
    }
    Complex repulsion =
        roots.stream()
            .map(other -> Complex.ONE.over(z.minus(other)))
            .reduce(Complex.ZERO, Complex::plus);
    return value.over(slope.minus(value.times(repulsion)));
  }

  /** Points on circles whose radii come from the upper hull of log |coefficient| (Bini). */
  private static List<Complex> guesses(List<BigDecimal> coefficients) {
    List<Complex> guesses = new ArrayList<>();
    while (guesses.size() < coefficients.size() - 1) {
      int from = guesses.size();
      Function<Integer, Double> slope =
          to -> (log10(coefficients.get(to)) - log10(coefficients.get(from))) / (to - from);
      int to =
          IntStream.range(from + 1, coefficients.size())
              .boxed()
              .max(Comparator.comparing(slope))
              .orElseThrow();
      for (int k = from; k < to; k++) {
        // The turn by 0.7 + from keeps the guesses off the real axis and apart.
        guesses.add(polar(-slope.apply(to), 2 * Math.PI * k / (to - from) + 0.7 + from));
      }
    }
    return guesses;
  }

  private static Complex polar(double log10, double angle) {
    int exponent = (int) Math.floor(log10);
    double radius = StrictMath.pow(10, log10 - exponent);
    return new Complex(
        BigDecimal.valueOf(radius * StrictMath.cos(angle)).scaleByPowerOfTen(exponent),
        BigDecimal.valueOf(radius * StrictMath.sin(angle)).scaleByPowerOfTen(exponent));
  }

  private static double log10(BigDecimal value) {
    return StrictMath.log10(value.unscaledValue().abs().doubleValue()) - value.scale();
  }
}
