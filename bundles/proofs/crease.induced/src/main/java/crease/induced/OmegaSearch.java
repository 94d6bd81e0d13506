package crease.induced;

import crease.options.Option;
import crease.proof.Budget;
import crease.proof.ProofOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Steps 1 and 2 of the five-step algorithm: the choice of S and then of T.
 *
 * @param forS the candidates of step 1, from p = 2 upwards; it succeeded if the last is accepted
 * @param forT the candidates of step 2, from pMax - 1 downwards; empty if step 1 stopped
 */
public record OmegaSearch(
    InducedMap map, Preimages preimages, List<Candidate> forS, List<Candidate> forT) {
  /** The limit on p. */
  public static final Option<Integer> P_LIMIT =
      Option.whole(
              "max-p", "the most steps in x < 0 that one step of the induced map may take", 2, 1000)
          .preset(15);

  /** The limit on q. */
  public static final Option<Integer> Q_LIMIT =
      Option.whole(
              "max-q",
              "the most steps in x > 0 for which a corner of the polygon Omega is followed",
              1,
              100_000)
          .preset(200);

  /**
   * The limit on p, as a budget.
   *
   * @deprecated use {@link #P_LIMIT}
   */
  @Deprecated public static final Budget MAX_P = Budget.among(List.of(P_LIMIT)).get(0);

  /**
   * The limit on q, as a budget.
   *
   * @deprecated use {@link #Q_LIMIT}
   */
  @Deprecated public static final Budget MAX_Q = Budget.among(List.of(Q_LIMIT)).get(0);

  /**
   * One value of p that was tried.
   *
   * @param corner empty if its orbit did not come back in time
   */
  public record Candidate(int p, Optional<Corner> corner, List<Condition> conditions) {
    public boolean accepted() {
      return corner.isPresent() && conditions.stream().allMatch(Condition::holds);
    }
  }

  public OmegaSearch {
    forS = List.copyOf(forS);
    forT = List.copyOf(forT);
  }

  /** Runs the two steps within the limits {@link #P_LIMIT} and {@link #Q_LIMIT}. */
  public static OmegaSearch run(InducedMap map, ProofOptions options) {
    Preimages preimages = Preimages.of(map, options.get(P_LIMIT));
    int maxQ = options.get(Q_LIMIT);
    IntFunction<Optional<Corner>> corners = p -> Corner.of(map, preimages, p, maxQ);

    // Step 1: pMax is the smallest p that serves for S.
    List<Candidate> forS =
        untilAccepted(IntStream.rangeClosed(2, preimages.lines().size()), corners, Corner::asS);
    int pMax = accepted(forS).map(Corner::p).orElse(0);

    // Step 2: pMin is the largest p below it that serves for T.
    List<Candidate> forT =
        untilAccepted(IntStream.range(1, pMax).map(i -> pMax - i), corners, Corner::asT);
    return new OmegaSearch(map, preimages, forS, forT);
  }

  private static List<Candidate> untilAccepted(
      IntStream ps, IntFunction<Optional<Corner>> corners, Function<Corner, List<Condition>> role) {
    List<Candidate> tried = new ArrayList<>();
    for (int p : ps.toArray()) {
      Optional<Corner> corner = corners.apply(p);
      tried.add(new Candidate(p, corner, corner.map(role).orElse(List.of())));
      if (accepted(tried).isPresent()) {
        break;
      }
    }
    return tried;
  }

  private static Optional<Corner> accepted(List<Candidate> tried) {
    return tried.stream().filter(Candidate::accepted).findFirst().flatMap(Candidate::corner);
  }

  /** S, if step 1 succeeded. */
  public Optional<Corner> s() {
    return accepted(forS);
  }

  /** Omega, if both steps succeeded. */
  public Optional<Omega> omega() {
    return s().flatMap(s -> accepted(forT).map(t -> new Omega(map, s, t)));
  }
}
