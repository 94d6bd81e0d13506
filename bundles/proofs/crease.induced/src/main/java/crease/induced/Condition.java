package crease.induced;

import crease.exact.Rational;

/**
 * A strict inequality among the four that make Omega a trapping region.
 *
 * @param margin the distance, along an axis, by which it holds; zero is a tie, and fails
 */
public record Condition(String claim, Rational margin) {
  public boolean holds() {
    return margin.signum() > 0;
  }

  @Override
  public String toString() {
    if (margin.signum() == 0) {
      return claim + ": no, an exact tie";
    }
    return claim + (holds() ? ": yes, by " : ": no, misses by ") + margin.abs().toShortString();
  }
}
