package crease.verifier.internal;

import crease.base.Interruption;
import crease.proof.Attempt;
import crease.proof.ConeStrategy;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.TrappingStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One method at work on one problem: a {@link PairRun} for each cone strategy, advanced in turn.
 */
final class MethodRun {
  /** How far the method got, and its best proof. */
  record Outcome(Attempt attempt, Optional<Proof> proof) {}

  /** Refinement ends after this many rounds in a row without a better bound. */
  static final int PATIENCE = 4;

  private final List<PairRun> pairs;
  private final boolean refine;
  private final Optional<Shortening> shortening;

  /** Each proof that was the best when it was found. */
  private final List<Proof> proofs = new ArrayList<>();

  private @Nullable Outcome best;
  private int idleRounds;

  MethodRun(
      Problem problem, ProofOptions options, TrappingStrategy method, List<ConeStrategy> cones) {
    this.pairs = cones.stream().map(cone -> new PairRun(problem, options, method, cone)).toList();
    this.refine = options.refine();
    this.shortening =
        options.shortestCertificate()
            ? Optional.of(new Shortening(problem, options, method, cones))
            : Optional.empty();
  }

  Outcome run() {
    PairRun first = pairs.get(0);
    while (pairs.stream().anyMatch(this::isDue) && (best == null || idleRounds++ < PATIENCE)) {
      for (PairRun pair : pairs) {
        advance(pair);
        // All pairs get the same first region, so if there is none they all fail.
        if (first.attempt().region().isEmpty() || (best != null && !refine)) {
          return outcome();
        }
      }
    }
    return outcome();
  }

  /** A pair that needs areas to grow waits until the first has met a region where they may. */
  private boolean isDue(PairRun pair) {
    PairRun first = pairs.get(0);
    return pair.isOpen() && (pair == first || !pair.needsGrowingAreas() || !first.onlyLostArea());
  }

  private void advance(PairRun pair) {
    Interruption.check();
    Optional<Proof> known = Optional.ofNullable(best).flatMap(Outcome::proof);
    Optional<Proof> proof = isDue(pair) ? pair.advance(known) : Optional.empty();
    if (proof.isPresent()) {
      best = new Outcome(pair.attempt(), proof);
      proofs.add(proof.get());
      if (known.isEmpty() || Improvement.raises(known.get(), proof.get().exponentBound())) {
        idleRounds = 0;
      }
    }
  }

  private Outcome outcome() {
    if (best != null) {
      return shortening.flatMap(shorter -> shorter.of(proofs)).orElse(best);
    }
    Optional<Attempt> partial =
        pairs.stream()
            .map(PairRun::attempt)
            .filter(one -> one.exponentOnly().isPresent())
            .findFirst();
    return new Outcome(partial.orElseGet(this::failure), Optional.empty());
  }

  /** The first pair's attempt, with the reasons of the other pairs that were offered a region. */
  private Attempt failure() {
    Attempt first = pairs.get(0).attempt();
    String others =
        pairs.stream()
            .skip(1)
            .filter(pair -> pair.attempt().region().isPresent())
            .map(pair -> "; with " + pair.cone() + ", " + pair.attempt().reason().orElse(""))
            .collect(Collectors.joining());
    return new Attempt(
        first.method(),
        first.verdict(),
        first.reason().map(reason -> reason + others),
        first.region(),
        first.findings());
  }
}
