package crease.exact;

import java.util.List;

/** The closed interval from {@code low} to {@code high}, which may be a single number. */
public record Interval(Rational low, Rational high) {
  /**
   * Checks the order of the ends.
   *
   * @throws IllegalArgumentException if low is above high
   */
  public Interval {
    if (low.isAbove(high)) {
      throw new IllegalArgumentException("the range " + low + ":" + high + " is reversed");
    }
  }

  public static Interval of(Rational value) {
    return new Interval(value, value);
  }

  public boolean isPoint() {
    return low.equals(high);
  }

  public Rational width() {
    return high.minus(low);
  }

  public Rational middle() {
    return isPoint() ? low : low.plus(high).over(Rational.of(2));
  }

  /** The two ends, or the one. */
  public List<Rational> ends() {
    return isPoint() ? List.of(low) : List.of(low, high);
  }

  /** As users type it: {@code 1.35} or {@code 1.3:1.4}. */
  @Override
  public String toString() {
    return isPoint() ? low.toString() : low + ":" + high;
  }
}
