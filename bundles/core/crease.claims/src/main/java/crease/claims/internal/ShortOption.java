package crease.claims.internal;

import crease.analysis.Call;
import crease.base.BadInputException;
import crease.claims.Claim;
import crease.proof.ProofOptions;

/** What {@code --short} does to the options of a proof. */
final class ShortOption {
  private ShortOption() {}

  /**
   * The options, asking for the shortest certificate if the call does.
   *
   * @throws BadInputException if there is no certificate of chaos to shorten
   */
  static ProofOptions apply(Call call, Claim claim, ProofOptions options) {
    if (!call.get(ProofOptions.SHORT)) {
      return options;
    }
    if (!claim.name().equals(Claim.CHAOS)) {
      throw new BadInputException(
          "--short shortens only certificates of chaos; leave it out with --claim " + claim.name());
    }
    if (!options.certificate()) {
      throw new BadInputException("--short shortens a certificate; add --certificate FILE");
    }
    return options.withShortestCertificate(true);
  }
}
