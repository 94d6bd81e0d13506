package crease.cover;

import crease.claims.Claim;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.ProofOptions;
import java.util.Optional;

/**
 * What is to be covered, and how finely.
 *
 * @param resolution boxes are halved until no side is longer; if empty, about sixteen times
 * @param claim the name of what is to be proved
 */
public record Goal(
    MapFamily family,
    ParameterBox box,
    ProofOptions options,
    Optional<Rational> resolution,
    String claim) {
  /** A goal of proving chaos. */
  public Goal(
      MapFamily family, ParameterBox box, ProofOptions options, Optional<Rational> resolution) {
    this(family, box, options, resolution, Claim.CHAOS);
  }
}
