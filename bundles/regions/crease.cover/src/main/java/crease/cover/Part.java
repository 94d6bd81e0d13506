package crease.cover;

import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.Optional;

/**
 * A box of a covering, and its fate.
 *
 * @param rate if it is proved, a number whose logarithm bounds the exponent from below
 */
public record Part(ParameterBox box, Fate fate, Optional<Rational> rate) {}
