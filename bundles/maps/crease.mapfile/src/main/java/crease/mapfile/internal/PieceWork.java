package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.List;
import java.util.stream.Stream;

/**
 * Limits the work of finding the pieces of one map, so that a short text cannot hold a check for
 * hours. It counts operations on short numbers and not time, so every machine stops at one place.
 */
final class PieceWork {
  private static final long MOST = 20_000_000;

  /** Numbers up to this length count as short; beyond it, a product's cost is quadratic. */
  private static final long SHORT_BITS = 512;

  /** Bringing a coefficient to lowest terms takes about as long as this many other operations. */
  private static final long A_TERM = 4;

  private long spent;

  /** Cutting a piece tries its sides three at a time, and may bound a value for each side. */
  void cutting(long sides, Quotient offset, ParameterBox box) {
    spend(A_TERM * sides * sides * sides + (1 + sides) * ofBounds(offset, box));
  }

  void bounding(Quotient value, ParameterBox box) {
    spend(ofBounds(value, box));
  }

  /** Arithmetic may multiply each term of one operand by each of the other. */
  void combining(List<Quotient> operands) {
    long terms = operands.stream().mapToLong(PieceWork::terms).reduce(1, Math::multiplyExact);
    long bits = operands.stream().mapToLong(PieceWork::bits).sum();
    spend(A_TERM * terms * ofLength(bits));
  }

  /** Each term is evaluated at each control point, with a product of the ends of some ranges. */
  private static long ofBounds(Quotient value, ParameterBox box) {
    long points = new BezierPatch(List.of(value)).size(box);
    long ofEnds =
        parts(value)
            .flatMap(part -> part.terms().keySet().stream())
            .mapToLong(
                monomial ->
                    monomial.powers().entrySet().stream()
                        .mapToLong(power -> power.getValue() * bits(box, power.getKey()))
                        .sum())
            .max()
            .orElse(0);
    return (points > MapFileLimits.ENCLOSING_MAPS ? 2 : points)
        * terms(value)
        * ofLength(bits(value) + ofEnds);
  }

  private static long ofLength(long bits) {
    long length = 1 + bits / SHORT_BITS;
    return length * length;
  }

  private static Stream<Polynomial> parts(Quotient value) {
    return Stream.concat(Stream.of(value.numerator()), value.factors().keySet().stream());
  }

  private static long terms(Quotient value) {
    return Math.max(1, parts(value).mapToLong(part -> part.terms().size()).sum());
  }

  private static long bits(Quotient value) {
    return longest(parts(value).flatMap(part -> part.terms().values().stream()));
  }

  private static long bits(ParameterBox box, String parameter) {
    return longest(box.range(parameter).ends().stream());
  }

  private static long longest(Stream<Rational> numbers) {
    return numbers
        .mapToLong(one -> Math.max(one.numerator().bitLength(), one.denominator().bitLength()))
        .max()
        .orElse(0);
  }

  private void spend(long operations) {
    Interruption.check();
    spent += operations;
    if (spent > MOST) {
      throw new BadInputException(
          "its formulas are past the limit on the work of finding pieces; simplify them, or give"
              + " fewer parameters a range");
    }
  }
}
