package crease.entropy.internal.upper;

import crease.base.BadInputException;
import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.proof.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Seeks an upper bound on the entropy of the orbits that stay in a region, in rounds. It counts its
 * steps as a check does, so it ends alike on every machine. For one thread.
 */
public final class UpperSearch {
  private static final double FIRST_ROUND = 2e6;

  /** No round begins after so many steps; or after the fewer, if there is no bound yet. */
  private static final double BUDGET = 5e9;

  private static final double BUDGET_WITHOUT_BOUND = 7e8;

  /** A window of this length whose box is still wide is cut by a seam. */
  private static final int PATIENCE = 10;

  private static final int MOST_SEAMS = 6;

  private static final String LOOSE =
      "orbits that take the same pieces were not seen to draw together. They do not where a map"
          + " folds smoothly, or has a direction that neither grows nor shrinks";

  private final Problem problem;
  private final List<Interval> region;
  private final Work work = Work.unlimited();
  private @Nullable Attempt attempt;
  private Optional<Evidence> best = Optional.empty();
  private Optional<String> refusal = Optional.empty();
  private double round = FIRST_ROUND;

  /** Before the first round. The region has a range for each variable. */
  public UpperSearch(Problem problem, List<Interval> region) {
    this.problem = problem;
    this.region = List.copyOf(region);
  }

  /**
   * Makes one more round, of about twice the work of the last.
   *
   * @return whether another may gain something
   */
  public boolean refine() {
    if (!canGain()) {
      return false;
    }
    try {
      Attempt present = attempt == null ? new Attempt(problem, region, List.of(), work) : attempt;
      present.refine(round);
      present.evidence().filter(this::isBetter).ifPresent(found -> best = Optional.of(found));
      attempt = withAnotherSeam(present).orElse(present);
      round *= attempt.length() < present.length() ? 1 : 2;
    } catch (BadInputException e) {
      refusal = Optional.of(String.valueOf(e.getMessage()));
    }
    return canGain();
  }

  /** About the logarithm of the rate of the {@link #bound}, if there is one. */
  public OptionalDouble estimate() {
    return best.stream().mapToDouble(found -> StrictMath.log(found.rate())).findFirst();
  }

  /** The best so far. */
  public Optional<UpperBound> bound() {
    return best.map(Evidence::bound);
  }

  /** Why there is no bound, if there is none after the last round. */
  public String obstacle() {
    return refusal.orElse(LOOSE);
  }

  private boolean canGain() {
    return refusal.isEmpty()
        && work.spent() < (best.isPresent() ? BUDGET : BUDGET_WITHOUT_BOUND)
        && (attempt == null || attempt.canGain());
  }

  private boolean isBetter(Evidence found) {
    return best.isEmpty() || found.rate() < best.get().rate();
  }

  private Optional<Attempt> withAnotherSeam(Attempt present) {
    if (problem.kind() != Problem.Kind.SMOOTH
        || (present.length() < PATIENCE && present.canGain())
        || present.seams().size() == MOST_SEAMS) {
      return Optional.empty();
    }
    return present
        .worstBox()
        .flatMap(box -> Seams.across(box, region))
        .filter(seam -> !present.seams().contains(seam))
        .map(
            seam -> {
              List<UpperBound.Seam> seams = new ArrayList<>(present.seams());
              seams.add(seam);
              return new Attempt(problem, region, seams, work);
            });
  }
}
