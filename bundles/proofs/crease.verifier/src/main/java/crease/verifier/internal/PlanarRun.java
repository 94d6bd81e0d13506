package crease.verifier.internal;

import crease.proof.Attempt;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.ReturnRegion;
import crease.proof.Step;
import crease.proof.Strategy;
import crease.proof.TrappingStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The methods of the plane at work on one problem, each in turn until one gives a proof. */
record PlanarRun(Problem problem, ProofOptions options, List<PlanarRun.Pairing> pairings) {
  /** A method, the cone strategies that it meets first, and those kept for when all else fails. */
  record Pairing(TrappingStrategy method, List<ConeStrategy> own, List<ConeStrategy> others) {}

  ProofResult run() {
    List<Attempt> attempts = new ArrayList<>();
    for (Pairing pairing : pairings) {
      MethodRun.Outcome own =
          new MethodRun(problem, options, pairing.method(), pairing.own()).run();
      if (own.proof().isPresent()) {
        attempts.add(
            withAdvice(own.attempt(), pairings.subList(attempts.size() + 1, pairings.size())));
        return new ProofResult(problem, attempts, own.proof());
      }
      attempts.add(own.attempt());
    }
    for (int i = 0; i < pairings.size(); i++) {
      Pairing pairing = pairings.get(i);
      if (!pairing.others().isEmpty() && attempts.get(i).region().isPresent()) {
        MethodRun.Outcome other =
            new MethodRun(problem, options, pairing.method(), pairing.others()).run();
        if (other.proof().isPresent()) {
          attempts.add(other.attempt());
          return new ProofResult(problem, attempts, other.proof());
        }
        if (other.attempt().exponentOnly().isPresent()
            && attempts.get(i).exponentOnly().isEmpty()) {
          attempts.set(i, other.attempt());
        }
      }
    }
    return new ProofResult(problem, attempts, Optional.empty());
  }

  /**
   * The first proof ends the search, so the reader is told of the next method that was not tried.
   */
  private Attempt withAdvice(Attempt proved, List<Pairing> untried) {
    Optional<String> next =
        untried.stream()
            .map(Pairing::method)
            .filter(TrappingStrategy::certifies)
            .map(Strategy::name)
            .findFirst();
    if (next.isEmpty() || !(proved.region().orElseThrow() instanceof ReturnRegion)) {
      return proved;
    }
    String advice =
        "For a theorem on every orbit, and usually a better bound, add --method "
            + next.get()
            + (options.cone().isPresent() ? " and leave out --cone." : ".");
    Findings findings = proved.findings().then(Findings.of(new Step(advice, true, List.of())));
    return new Attempt(
        proved.method(), proved.verdict(), proved.reason(), proved.region(), findings);
  }
}
