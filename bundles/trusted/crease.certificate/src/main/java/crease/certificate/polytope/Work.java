package crease.certificate.polytope;

import crease.certificate.FormatException;
import crease.exact.Rational;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * What one check may spend. It is counted in operations and not in time, so every machine stops at
 * the same place. It can only reject a file, so the soundness of a verdict does not depend on it.
 */
public final class Work {
  private static final double FREE = 3e8;
  private static final double PER_CHARACTER = 1e4;

  /** What an operation on integers of at most {@link #SHORT_BITS} costs, beside one on doubles. */
  private static final double EXACT = 10;

  private static final double SHORT_BITS = 512;

  /** What an operation on short fractions costs. A common divisor adds the square of the length. */
  private static final double FRACTION = 50;

  private static final double SQUARED_BITS_PER_STEP = 100;

  private double left;
  private double spent;

  Work(double allowed) {
    this.left = allowed;
  }

  public static Work unlimited() {
    return new Work(Double.POSITIVE_INFINITY);
  }

  /** As much as a certificate of so many characters warrants. */
  public static Work forText(int characters) {
    return new Work(allowance(characters));
  }

  /** The steps that a certificate of so many characters warrants. */
  public static double allowance(long characters) {
    return FREE + PER_CHARACTER * characters;
  }

  /** The steps so far. Without a limit, long numbers count as short ones. */
  public double spent() {
    return spent;
  }

  /**
   * Charges for operations that are about to be done on integers of a length, or on doubles if that
   * is 0.
   *
   * @throws FormatException if they are more than is left
   * @throws CancellationException if the thread is interrupted
   */
  public void spend(long operations, int bits) {
    double length = 1 + bits / SHORT_BITS;
    charge(operations * (bits == 0 ? 1 : EXACT * length * length));
  }

  /** As {@link #spend}, for operations on fractions. */
  public void spendOnFractions(long operations, int bits) {
    charge(operations * (FRACTION + (double) bits * bits / SQUARED_BITS_PER_STEP));
  }

  /**
   * Charges for putting the numbers of some rows over one denominator, a number at a time, since
   * their denominators may multiply.
   *
   * @return the length in bits that they then have at most; 0 if there is no limit
   */
  public int measure(List<Row> rows) {
    if (left == Double.POSITIVE_INFINITY) {
      return 0;
    }
    Rational sum = Rational.ONE;
    int bits = 0;
    for (Row row : rows) {
      for (Rational entry : row.entries()) {
        sum = sum.plus(entry.abs());
        bits = Rational.clearDenominators(sum, Rational.ONE).get(0).bitLength();
        spendOnFractions(1, bits);
      }
    }
    return bits;
  }

  /** The same for some single numbers. */
  public int measure(Rational... numbers) {
    return measure(List.of(new Row(List.of(numbers))));
  }

  private void charge(double steps) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    left -= steps;
    spent += steps;
    if (left < 0) {
      throw new FormatException(
          "its faces, pieces, cuts and digits together are past the limit on the work of a check;"
              + " --no-work-limit lifts it");
    }
  }
}
