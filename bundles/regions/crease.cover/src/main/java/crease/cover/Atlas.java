package crease.cover;

import crease.claims.Claim;
import crease.exact.Rational;
import crease.proof.stable.StableCheck;
import java.util.List;

/**
 * Two coverings of the same box, one for chaos and one for stable cycles.
 *
 * @param both the exact share of the box that is proved in each of them
 */
public record Atlas(Covering chaos, Covering stable, Rational both) {
  /** The name of the claim that there is a stable cycle. */
  public static final String STABLE = StableCheck.CLAIM;

  /** The names of its claims, in the order in which they are covered. */
  public static final List<String> CLAIMS = List.of(Claim.CHAOS, STABLE);
}
