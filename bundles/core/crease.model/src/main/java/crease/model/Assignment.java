package crease.model;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.formula.Constant;
import crease.model.formula.Enclosures;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One typed word that sets a parameter: a value {@code tauL=1.35}, a closed range {@code
 * tauL=1.3:1.4}, or a grid {@code tauL=0:2:501} with both ends included. A number may be written as
 * a formula.
 *
 * @param count the number of grid points, if the word is a grid
 * @param formula for a single value that is not rational, such as {@code pi/3}, how it was written.
 *     The range then encloses it
 */
public record Assignment(String name, Interval range, OptionalInt count, Optional<String> formula) {
  private static final int MOST_GRID_POINTS = 1_000_000_000;

  /** A number written out in full may be longer than the text that was typed, such as 1e-50. */
  private static final int LONGEST_WRITTEN = 10 * Rational.TYPED_LIMIT;

  private static final Pattern DASHED =
      Pattern.compile("%s *[-−–] *%<s".formatted("[-−+]?[0-9.]+(?:[eE][-+]?[0-9]+)?"));

  /** An end that is not rational is rounded outwards to so many digits. */
  private static final int DIGITS_OF_AN_END = 17;

  public Assignment(String name, Interval range, OptionalInt count) {
    this(name, range, count, Optional.empty());
  }

  public static Assignment of(String name, Constant value) {
    Optional<String> formula =
        Optional.of(value.text()).filter(text -> !value.enclosure().isPoint());
    return new Assignment(name, value.enclosure(), OptionalInt.empty(), formula);
  }

  public static Assignment of(String name, Rational value) {
    return new Assignment(name, Interval.of(value), OptionalInt.empty());
  }

  /**
   * Reads a word.
   *
   * @throws BadInputException if it is none of the three forms
   */
  public static Assignment parse(String word) {
    return parse(word, Rational.TYPED_LIMIT);
  }

  /** As {@link #parse}, for what {@link #toString} wrote, whose numbers may be longer. */
  public static Assignment parseWritten(String word) {
    return parse(word, LONGEST_WRITTEN);
  }

  private static Assignment parse(String word, int longest) {
    int equals = word.indexOf('=');
    if (equals <= 0) {
      throw new BadInputException(
          Names.quote(word)
              + " sets no parameter; write NAME=VALUE without spaces, as in tauL=1.35");
    }
    try {
      return parse(word.substring(0, equals), word.substring(equals + 1).split(":", -1), longest);
    } catch (IllegalArgumentException | BadInputException e) {
      throw new BadInputException(Names.quote(word) + ": " + e.getMessage(), e);
    }
  }

  private static Assignment parse(String name, String[] parts, int longest) {
    if (parts.length > 3) {
      throw new IllegalArgumentException("write VALUE, LOW:HIGH or LOW:HIGH:COUNT");
    }
    if (parts.length == 1) {
      refuseDashedRange(parts[0]);
      return of(name, number(parts[0], longest));
    }
    Rational low = end(parts[0], longest).low();
    Rational high = end(parts[1], longest).high();
    if (low.isAbove(high)) {
      throw new IllegalArgumentException("the range is reversed; write the lower end first");
    }
    OptionalInt count = parts.length == 3 ? OptionalInt.of(count(parts[2])) : OptionalInt.empty();
    return new Assignment(name, new Interval(low, high), count);
  }

  /** Whoever types 1.3-1.4 means a range, though it is a formula too. */
  private static void refuseDashedRange(String text) {
    if (DASHED.matcher(text).matches()) {
      throw new IllegalArgumentException("write a range as LOW:HIGH, and a difference in brackets");
    }
  }

  private static Interval end(String text, int longest) {
    return Enclosures.rounded(number(text, longest).enclosure(), DIGITS_OF_AN_END);
  }

  /** Refuses a formula whose value could not be read back once it is written out. */
  private static Constant number(String text, int longest) {
    Constant value = Constant.ofValue(text, longest);
    if (value.enclosure().ends().stream()
        .anyMatch(end -> end.toString().length() > LONGEST_WRITTEN)) {
      throw new IllegalArgumentException(
          "its value is past the limit of " + LONGEST_WRITTEN + " digits");
    }
    return value;
  }

  /** Whether this is one value, rational or not. */
  public boolean isSingle() {
    return count.isEmpty() && (range.isPoint() || formula.isPresent());
  }

  private static int count(String text) {
    Rational count = Rational.parse(text);
    if (!count.denominator().equals(BigInteger.ONE)
        || count.signum() <= 0
        || count.isAbove(Rational.of(MOST_GRID_POINTS))) {
      throw new IllegalArgumentException(
          "the count of grid points must be a whole number from 1 to " + MOST_GRID_POINTS);
    }
    return count.numerator().intValueExact();
  }

  /**
   * The evenly spaced values of a grid, both ends included.
   *
   * @throws BadInputException unless the count is from 2 to {@code most}
   */
  public List<Rational> values(int most) {
    int last = count.orElse(0) - 1;
    if (last < 1 || last >= most) {
      throw new BadInputException(Names.quote(toString()) + " needs a count from 2 to " + most);
    }
    return IntStream.rangeClosed(0, last)
        .mapToObj(i -> range.low().plus(range.width().times(Rational.of(i, last))))
        .toList();
  }

  /** The value or the range as a user would type it, without a count. */
  public String written() {
    return formula.orElseGet(range::toString);
  }

  @Override
  public String toString() {
    return name + "=" + written() + (count.isPresent() ? ":" + count.getAsInt() : "");
  }
}
