package crease.certificate.internal;

import crease.certificate.FormatException;
import java.util.List;

/**
 * Limits on the size of a certificate of any format. They can only reject a file, so the soundness
 * of a verdict does not depend on them.
 */
public final class Limits {
  public static final int CHARACTERS = 64_000_000;
  public static final int NESTING = 64;
  public static final int NAME = 1000;
  public static final int WITHIN = 16;

  /** The most characters, and the largest exponent, of a number. */
  public static final int NUMBER = 10_000;

  /** The most digits in all, as {@link #count} reckons them. */
  public static final long DIGITS = 100_000_000;

  private long numbers;
  private long digits;
  private long longestRow;

  /** Counts an index or a key. */
  void count() {
    numbers++;
    add(16);
  }

  /** Counts a row of numbers before they are parsed, since even that can be costly. */
  void count(List<String> row) {
    long decimals = 0;
    long fractions = 0;
    for (String number : row) {
      int slash = number.indexOf('/');
      long length;
      if (slash < 0) {
        length = inFull(number);
        decimals = Math.max(decimals, length);
      } else {
        length = inFull(number.substring(0, slash)) + inFull(number.substring(slash + 1));
        fractions += length;
      }
      count();
      add(length + length * length / 400);
    }
    // Over a common denominator, the digits of fractions add up; those of decimals do not.
    longestRow = Math.max(longestRow, decimals + fractions);
  }

  private void add(long more) {
    digits += more;
    if (digits > DIGITS) {
      throw new FormatException("the numbers are past the limit of " + DIGITS + " digits in all");
    }
  }

  /** The length of a decimal with its exponent written out, or as much as a number may have. */
  private static long inFull(String decimal) {
    int mark = Math.max(decimal.indexOf('e'), decimal.indexOf('E'));
    long exponent = 0;
    for (int i = mark + 1; mark >= 0 && i < decimal.length(); i++) {
      int digit = Character.digit(decimal.charAt(i), 10);
      exponent = digit < 0 ? exponent : Math.min(10 * exponent + digit, NUMBER);
    }
    return Math.min(decimal.length(), NUMBER) + exponent;
  }

  /** How many numbers, indices and keys have been counted. */
  public long numbers() {
    return numbers;
  }

  /** The most digits that a row of numbers has over a common denominator. */
  public long longestRow() {
    return longestRow;
  }
}
