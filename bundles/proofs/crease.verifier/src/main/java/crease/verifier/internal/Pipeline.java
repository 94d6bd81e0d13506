package crease.verifier.internal;

import crease.base.Interruption;
import crease.proof.Attempt;
import crease.proof.ConeStrategy;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.TrappingStrategy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One method at work on one problem: its lanes, one for each cone strategy, advance in turn. */
final class Pipeline {
  /** How far the method got, and its best proof. */
  record Outcome(Attempt attempt, Optional<Proof> proof) {}

  /** Refinement ends after this many rounds in a row without a better bound. */
  private static final int PATIENCE = 4;

  /** A bound is better when it is more than this multiple of the best so far. */
  private static final BigDecimal GAIN = new BigDecimal("1.0001");

  private final List<Lane> lanes;
  private final boolean refine;
  private @Nullable Outcome best;
  private BigDecimal toBeat = BigDecimal.ZERO;
  private int idleRounds;

  Pipeline(
      Problem problem, ProofOptions options, TrappingStrategy method, List<ConeStrategy> cones) {
    this.lanes = cones.stream().map(cone -> new Lane(problem, options, method, cone)).toList();
    this.refine = options.refine();
  }

  Outcome run() {
    Lane first = lanes.get(0);
    while (lanes.stream().anyMatch(Lane::isOpen) && (best == null || idleRounds++ < PATIENCE)) {
      for (Lane lane : lanes) {
        advance(lane);
        // No cone strategy has a say before the first region, so without one all lanes fail alike.
        if (first.attempt().region().isEmpty() || (best != null && !refine)) {
          return outcome();
        }
      }
    }
    return outcome();
  }

  private void advance(Lane lane) {
    Interruption.check();
    Optional<Proof> proof = lane.isOpen() ? lane.advance(toBeat) : Optional.empty();
    if (proof.isPresent()) {
      best = new Outcome(lane.attempt(), proof);
      toBeat = proof.get().exponentBound().multiply(GAIN);
      idleRounds = 0;
    }
  }

  private Outcome outcome() {
    if (best != null) {
      return best;
    }
    Optional<Attempt> partial =
        lanes.stream().map(Lane::attempt).filter(one -> one.exponentOnly().isPresent()).findFirst();
    return new Outcome(partial.orElseGet(this::failure), Optional.empty());
  }

  /** The first lane's attempt, with the reasons of the other lanes that were offered a region. */
  private Attempt failure() {
    Attempt first = lanes.get(0).attempt();
    String others =
        lanes.stream()
            .skip(1)
            .filter(lane -> lane.attempt().region().isPresent())
            .map(lane -> "; with " + lane.cone() + ", " + lane.attempt().reason().orElse(""))
            .collect(Collectors.joining());
    return new Attempt(
        first.method(),
        first.verdict(),
        first.reason().map(reason -> reason + others),
        first.region(),
        first.findings());
  }
}
