package crease.entropy.internal;

import crease.entropy.internal.lower.LowerSearch;
import crease.entropy.internal.upper.UpperSearch;
import java.util.Optional;

/** Gives the two searches their turns, until their bounds are within a gap or both have ended. */
final class Narrowing {
  /** The bounds are brought within this share of the gap, since their digits round outwards. */
  private static final double WITHIN = 0.99;

  /** The lower bound aims to fall short by this share of the gap. */
  private static final double AIM = 0.45;

  /** It waits while it seems to fall short by less than this share. */
  private static final double NEAR = 0.65;

  /** Or by less than this, once the upper bound has ended outside the gap. */
  private static final double NEARER = 0.15;

  /**
   * Once there is an upper bound, it has so many rounds, and one more for each halving of the gap.
   */
  private static final int UPPER_ROUNDS = 2;

  /** An upper bound below this leaves nothing for a lower one to show. */
  private static final double NO_ENTROPY = 1e-5;

  /** The gap is taken to be this share of itself for so many turns, or this share of the cells. */
  private static final double CHEAP_GAP = 0.1;

  private static final int CHEAP_TURNS = 5;
  private static final double CHEAP_CELLS = 0.025;

  private final LowerSearch lower;
  private final Optional<UpperSearch> upper;
  private final Request request;
  private final boolean seemsChaotic;

  private int turns;
  private int upperRounds;
  private boolean lowerGoesOn = true;

  Narrowing(LowerSearch lower, Optional<UpperSearch> upper, Request request, boolean seemsChaotic) {
    this.lower = lower;
    this.upper = upper;
    this.request = request;
    this.seemsChaotic = seemsChaotic;
    this.upperRounds =
        upper.isEmpty() ? 0 : UPPER_ROUNDS + Math.max(0, -Math.getExponent(request.gap()));
  }

  void run() {
    for (; !isNarrow() && (upperRounds > 0 || lowerIsDue()); turns++) {
      if (upperRounds > 0) {
        boolean goesOn = upper.orElseThrow().refine();
        upperRounds = !goesOn ? 0 : upperRounds - (Double.isFinite(ceiling()) ? 1 : 0);
      }
      if (!isNarrow() && lowerIsDue()) {
        lowerGoesOn = lower.refine(AIM * gap());
      }
    }
  }

  /** A simple map gets better bounds than were asked for, while they cost next to nothing. */
  private double gap() {
    boolean isCheap = turns < CHEAP_TURNS && lower.spent() < CHEAP_CELLS * request.mostCells();
    return (isCheap ? CHEAP_GAP : 1) * request.gap();
  }

  private boolean lowerIsDue() {
    boolean isLastHope = upperRounds == 0 && Double.isFinite(ceiling());
    return lowerGoesOn && lower.shortfall() > (isLastHope ? NEARER : NEAR) * gap();
  }

  private double ceiling() {
    return upper.stream()
        .flatMapToDouble(search -> search.estimate().stream())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Weak chaos is within the gap of 0, but is worth a lower bound above 0 all the same. */
  private boolean isNarrow() {
    return ceiling() - lower.estimate() < WITHIN * gap()
        && (lower.estimate() > 0 || !seemsChaotic || ceiling() < NO_ENTROPY);
  }
}
