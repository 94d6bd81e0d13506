package crease.entropy.internal;

import crease.entropy.internal.lower.LowerSearch;
import crease.entropy.internal.upper.UpperSearch;
import java.util.Optional;

/** Gives the two searches their turns, until their bounds are within a gap or both have ended. */
final class Narrowing {
  /** The lower bound waits while it seems to be within this share of the gap of the entropy. */
  private static final double NEAR = 0.25;

  /** With no upper bound to come, this share is near enough. */
  private static final double NEAR_ALONE = 0.75;

  /** Once there is an upper bound, it has so many rounds, and one more for each halving of the gap. */
  private static final int UPPER_ROUNDS = 2;

  /** An upper bound below this leaves nothing for a lower one to show. */
  private static final double NO_ENTROPY = 1e-5;

  private final LowerSearch lower;
  private final Optional<UpperSearch> upper;
  private final double gap;
  private final boolean seemsChaotic;

  Narrowing(LowerSearch lower, Optional<UpperSearch> upper, double gap, boolean seemsChaotic) {
    this.lower = lower;
    this.upper = upper;
    this.gap = gap;
    this.seemsChaotic = seemsChaotic;
  }

  void run() {
    int upperRounds = upper.isEmpty() ? 0 : UPPER_ROUNDS + 1 + Math.max(0, -Math.getExponent(gap));
    boolean lowerGoesOn = true;
    while (!isNarrow()
        && (upperRounds > 0 || (lowerGoesOn && !isNear(isBounded() ? NEAR : NEAR_ALONE)))) {
      if (upperRounds > 0) {
        boolean goesOn = upper.orElseThrow().refine();
        upperRounds = !goesOn ? 0 : upperRounds - (Double.isFinite(ceiling()) ? 1 : 0);
      }
      if (lowerGoesOn && !isNarrow() && !isNear(NEAR)) {
        lowerGoesOn = lower.refine();
      }
    }
  }

  private boolean isNear(double share) {
    return lower.shortfall() < share * gap;
  }

  /** Whether the upper bound is near enough for a better lower one to close the gap. */
  private boolean isBounded() {
    return ceiling() - lower.estimate() < gap + 2 * lower.shortfall();
  }

  private double ceiling() {
    return upper
        .map(search -> search.estimate().orElse(Double.POSITIVE_INFINITY))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Weak chaos is within the gap of 0, but is worth a lower bound above 0 all the same. */
  private boolean isNarrow() {
    return ceiling() - lower.estimate() < 0.99 * gap
        && (lower.estimate() > 0 || !seemsChaotic || ceiling() < NO_ENTROPY);
  }
}
