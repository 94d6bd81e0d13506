package crease.cover;

import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.Optional;

/**
 * A box of a covering, and its fate.
 *
 * @param rate if it is proved, the strength of its certificate; for chaos, a number whose logarithm
 *     bounds the exponent from below
 * @param period if a cycle is proved, its least period
 */
public record Part(ParameterBox box, Fate fate, Optional<Rational> rate, Optional<Integer> period) {
  /** One with no cycle. */
  public Part(ParameterBox box, Fate fate, Optional<Rational> rate) {
    this(box, fate, rate, Optional.empty());
  }
}
