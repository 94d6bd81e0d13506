package crease.verifier.internal;

import crease.base.BadInputException;
import crease.base.Log;
import crease.proof.Attempt;
import crease.proof.CellBudgets;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.MatrixGraph;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.Region;
import crease.proof.TrapOutcome;
import crease.proof.TrapSearch;
import crease.proof.TrappingStrategy;
import crease.proof.Verdict;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * One trapping strategy and one cone strategy at work on a problem. Each pair has its own search
 * for regions, guided by its own cone strategy, so what it finds is not affected by which other
 * pairs run.
 */
final class PairRun {
  /** The pair gives up after this many regions that prove the exponent but fail condition 5. */
  private static final int MOST_WITHOUT_SPREADING = 3;

  /** A shorter certificate must keep this share of the bound. */
  private static final double SHARE_KEPT = 0.8;

  private final Problem problem;
  private final ProofOptions options;

  /** The same options for a proposal that is only a step on the way, and need not be short. */
  private final ProofOptions searching;

  private final TrappingStrategy method;
  private final ConeStrategy cone;

  private @Nullable TrapSearch search;
  private Set<Integer> weakNodes = Set.of();
  private boolean open = true;
  private boolean onlyLostArea = true;
  private boolean exhausted;
  private Attempt last;
  private @Nullable Attempt exponentOnly;
  private int withoutSpreading;
  private int withoutGrowth;

  PairRun(Problem problem, ProofOptions options, TrappingStrategy method, ConeStrategy cone) {
    this.problem = problem;
    this.options = options;
    this.searching = options.withShortCertificate(false).withShortestCertificate(false);
    this.method = method;
    this.cone = cone;
    this.last = undecided("no region was offered", Optional.empty(), Findings.NONE);
  }

  /** Whether {@link #advance} may still yield a proof. */
  boolean isOpen() {
    return open;
  }

  boolean needsGrowingAreas() {
    return cone.needsGrowingAreas();
  }

  /** Whether areas seemed to shrink in each of its regions, and it has not left any unvisited. */
  boolean onlyLostArea() {
    return onlyLostArea && (open || exhausted);
  }

  /** The name of the cone strategy. */
  String cone() {
    return cone.name();
  }

  /** How far the last round got, unless it proved less than an earlier one. */
  Attempt attempt() {
    return exponentOnly == null || last.verdict() == Verdict.CHAOS ? last : exponentOnly;
  }

  /**
   * Takes the next region, and gives the proof that it yields. A claim that would not improve on
   * the best proof so far is passed over unchecked. A strategy that throws ends this pair's run,
   * and no other.
   */
  Optional<Proof> advance(Optional<Proof> best) {
    try {
      if (search == null) {
        search = method.search(problem.representatives(), options);
      }
      TrapOutcome trap = search.next(weakNodes).orElse(null);
      if (trap instanceof TrapOutcome.Found found) {
        onlyLostArea = onlyLostArea && search.losesArea();
        return pair(found, best);
      }
      close(trap);
    } catch (CancellationException | BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      Log.failure(PairRun.class, names() + " failed on " + problem, e);
      open = false;
      last = undecided(names() + " failed: " + e, last.region(), Findings.NONE);
    }
    return Optional.empty();
  }

  private void close(@Nullable TrapOutcome trap) {
    open = false;
    exhausted = true;
    if (trap instanceof TrapOutcome.NotApplicable outside) {
      last =
          new Attempt(
              method.name(),
              Verdict.NOT_APPLICABLE,
              Optional.of(outside.reason()),
              Optional.empty(),
              Findings.NONE);
    } else if (trap instanceof TrapOutcome.Stopped stop) {
      last =
          last.region().isEmpty()
              ? undecided(stop.reason(), Optional.empty(), stop.findings())
              : undecided(
                  last.reason().map(reason -> reason + ", and ").orElse("") + stop.reason(),
                  last.region(),
                  last.findings().then(stop.findings()));
    }
  }

  private Optional<Proof> pair(TrapOutcome.Found trap, Optional<Proof> best) {
    // The region is on record even if the cone strategy throws.
    last = undecided("no growth was found", Optional.of(trap.region()), trap.findings());
    MatrixGraph graph;
    try {
      graph = trap.region().graph(problem.representatives());
    } catch (IllegalArgumentException e) {
      return fail(trap, "the region was refused: " + e.getMessage(), Findings.NONE);
    }
    ConeOutcome outcome = cone.propose(graph, searching);
    weakNodes = outcome.weakNodes();
    if (outcome instanceof ConeOutcome.Hopeless hopeless) {
      open = false;
      return fail(trap, hopeless.reason(), outcome.findings());
    }
    if (outcome instanceof ConeOutcome.Stopped stop) {
      return fail(trap, stop.reason() + spendRound(), outcome.findings());
    }
    ProofCandidate candidate =
        new ProofCandidate(
            problem, trap.region(), graph, ((ConeOutcome.Proposed) outcome).growth());
    if (best.isPresent()
        && !Improvement.over(best.get(), problem, candidate.exponentBound(), trap.region())) {
      return Optional.empty();
    }
    return options.shortCertificate()
        ? abridged(candidate).or(() -> judge(trap, candidate, outcome.findings()))
        : judge(trap, candidate, outcome.findings());
  }

  /**
   * Areas that grow are mostly seen to within a few rounds, so each round without them counts
   * against max-regions, whatever its attractor. Gives the end of the reason, if that was the last.
   */
  private String spendRound() {
    int most = options.get(CellBudgets.MAX_REGIONS);
    open = !cone.needsGrowingAreas() || ++withoutGrowth < most;
    return open ? "" : " within --" + CellBudgets.MAX_REGIONS.name() + " " + most;
  }

  /** A proof from a shorter form of the last region, with most of its growth. */
  private Optional<Proof> abridged(ProofCandidate full) {
    double least = SHARE_KEPT * ProofCandidate.roughExponent(full.graph(), full.growth());
    Optional<TrapOutcome.Found> shorter =
        Objects.requireNonNull(search)
            .abridged(
                graph ->
                    cone.propose(graph, searching) instanceof ConeOutcome.Proposed proposal
                        && ProofCandidate.roughExponent(graph, proposal.growth()) >= least);
    if (shorter.isEmpty()) {
      return Optional.empty();
    }
    Region region = shorter.get().region();
    MatrixGraph graph = region.graph(problem.representatives());
    if (cone.propose(graph, options) instanceof ConeOutcome.Proposed proposal) {
      ProofCandidate candidate = new ProofCandidate(problem, region, graph, proposal.growth());
      if (ExactCheck.of(candidate) instanceof ExactCheck.Passed passed) {
        Findings findings = proposal.findings().then(Findings.of(passed.step()));
        return accept(shorter.get(), candidate, passed, findings);
      }
    }
    return Optional.empty();
  }

  private Optional<Proof> judge(
      TrapOutcome.Found trap, ProofCandidate candidate, Findings proposal) {
    ExactCheck.Outcome check = ExactCheck.of(candidate);
    Findings findings = proposal.then(Findings.of(check.step()));
    if (check instanceof ExactCheck.Refused refusal) {
      String reason = "the exact check refused the proposal of " + names() + ": ";
      return fail(trap, reason + refusal.reason(), findings);
    }
    if (check instanceof ExactCheck.ExponentOnly partial) {
      open = ++withoutSpreading < MOST_WITHOUT_SPREADING;
      exponentOnly =
          new Attempt(
              method.name(),
              Verdict.UNDECIDED,
              Optional.of(partial.reason()),
              Optional.of(trap.region()),
              trap.findings().then(findings),
              Optional.of(partial.exponentBound()));
      return Optional.empty();
    }
    return accept(trap, candidate, (ExactCheck.Passed) check, findings);
  }

  private Optional<Proof> accept(
      TrapOutcome.Found trap,
      ProofCandidate candidate,
      ExactCheck.Passed passed,
      Findings findings) {
    if (options.certificate() && passed.certificate().isEmpty()) {
      return fail(trap, "the proof has no certificate", findings);
    }
    last =
        new Attempt(
            method.name(),
            Verdict.CHAOS,
            Optional.empty(),
            Optional.of(trap.region()),
            trap.findings().then(findings));
    return Optional.of(candidate.proof(method.name(), cone.name(), passed));
  }

  private Optional<Proof> fail(TrapOutcome.Found trap, String reason, Findings findings) {
    last = undecided(reason, Optional.of(trap.region()), trap.findings().then(findings));
    return Optional.empty();
  }

  private Attempt undecided(String reason, Optional<Region> region, Findings findings) {
    return new Attempt(method.name(), Verdict.UNDECIDED, Optional.of(reason), region, findings);
  }

  private String names() {
    return method.name() + " and " + cone.name();
  }
}
