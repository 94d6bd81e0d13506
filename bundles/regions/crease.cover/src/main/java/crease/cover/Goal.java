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
 * @param where a condition on the parameters, if only the {@link Region} that meets it is wanted
 */
public record Goal(
    MapFamily family,
    ParameterBox box,
    ProofOptions options,
    Optional<Rational> resolution,
    String claim,
    Optional<String> where) {
  /** A goal for all of the box. */
  public Goal(
      MapFamily family,
      ParameterBox box,
      ProofOptions options,
      Optional<Rational> resolution,
      String claim) {
    this(family, box, options, resolution, claim, Optional.empty());
  }

  /** A goal of proving chaos. */
  public Goal(
      MapFamily family, ParameterBox box, ProofOptions options, Optional<Rational> resolution) {
    this(family, box, options, resolution, Claim.CHAOS);
  }
}
