package crease.cover;

import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.ProofOptions;
import java.util.Optional;

/**
 * What is to be covered, and how finely.
 *
 * @param resolution boxes are halved until no side is longer; if empty, about sixteen times
 */
public record Goal(
    MapFamily family, ParameterBox box, ProofOptions options, Optional<Rational> resolution) {}
