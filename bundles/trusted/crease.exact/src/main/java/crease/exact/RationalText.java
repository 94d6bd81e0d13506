package crease.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How rationals are written and read. Nothing here depends on the locale. */
final class RationalText {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)(?:[eE]([+-]?[0-9]+))?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?[0-9]*,[0-9]+");
  private static final int LONGEST_ZERO_RUN = 12;

  private RationalText() {}

  static Rational parse(String typed, int limit) {
    if (typed.length() > limit) {
      throw new NumberFormatException(
          "a number of " + typed.length() + " characters is past the limit of " + limit);
    }
    String text = typed.replace('\u2212', '-');
    int slash = text.indexOf('/');
    if (slash < 0) {
      return decimal(text, limit);
    }
    Rational numerator = decimal(text.substring(0, slash), limit);
    Rational denominator = decimal(text.substring(slash + 1), limit);
    if (denominator.signum() == 0) {
      throw new NumberFormatException("the denominator is zero");
    }
    return numerator.over(denominator);
  }

  private static Rational decimal(String text, int limit) {
    Matcher matcher = DECIMAL.matcher(text);
    if (!matcher.matches()) {
      throw new NumberFormatException(
          DECIMAL_COMMA.matcher(text).matches()
              ? "a comma is no decimal point here; write " + text.replace(',', '.')
              : "not a number; write a decimal such as -0.7 or 1e-3, or a fraction such as 27/20");
    }
    String exponent = matcher.group(1);
    if (exponent != null
        && new BigInteger(exponent).abs().compareTo(BigInteger.valueOf(limit)) > 0) {
      throw new NumberFormatException("the exponent must lie between -" + limit + " and " + limit);
    }
    return Rational.of(new BigDecimal(text));
  }

  static String format(Rational value) {
    BigInteger denominator = value.denominator();
    // A denominator 2^i 5^j divides 10^max(i, j), and j is under half of the bits that 5^j takes.
    int twos = denominator.getLowestSetBit();
    int places = Math.max(twos, (denominator.bitLength() - twos) / 2);
    BigInteger[] scale = BigInteger.TEN.pow(places).divideAndRemainder(denominator);
    return scale[1].signum() == 0
        ? format(new BigDecimal(value.numerator().multiply(scale[0]), places).stripTrailingZeros())
        : value.numerator() + "/" + denominator;
  }

  static String format(BigDecimal value) {
    int zeros = Math.max(-value.scale(), value.scale() - value.precision());
    return zeros <= LONGEST_ZERO_RUN
        ? value.toPlainString()
        : value.toString().replace("E+", "e").replace('E', 'e');
  }
}
