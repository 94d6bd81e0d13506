package crease.verifier.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.Log;
import crease.certificate.polytope.PolytopeCertificate;
import crease.exact.Logarithm;
import crease.proof.Attempt;
import crease.proof.Findings;
import crease.proof.PolytopeStrategy;
import crease.proof.Polytopes;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Some {@link PolytopeStrategy polytope strategies} at work on one problem, advanced in turn. */
final class PolytopeRun {
  /** A certificate that has passed the exact check, and what its strategy has to report. */
  record Proved(
      String strategy, PolytopeCertificate certificate, Findings search, ExactCheck.Passed passed) {
    ProofResult result(Problem problem) {
      Polytopes polytopes = new Polytopes(certificate);
      Attempt attempt =
          new Attempt(
              PolytopeStrategy.METHOD,
              Verdict.CHAOS,
              Optional.empty(),
              Optional.of(polytopes),
              search.then(Findings.of(passed.step())));
      Proof proof =
          new Proof(
              PolytopeStrategy.METHOD,
              strategy,
              polytopes,
              polytopes,
              passed.exponentBound(),
              passed.statement().toString(),
              Optional.empty(),
              passed.statement());
      return new ProofResult(problem, List.of(attempt), Optional.of(proof));
    }
  }

  private final Problem problem;
  private final ProofOptions options;
  private final Map<PolytopeStrategy, PolytopeStrategy.Search> searches = new LinkedHashMap<>();
  private final List<PolytopeStrategy> open;

  /** For each strategy that applies, why its last regions gave no proof. */
  private final Map<PolytopeStrategy, String> reasons = new LinkedHashMap<>();

  /** Each proof that was the best when it was found. */
  private final List<Proved> proved = new ArrayList<>();

  private String whyNotApplicable = "";
  private @Nullable ProofResult best;
  private @Nullable Attempt exponentOnly;
  private int idleRounds;

  PolytopeRun(Problem problem, ProofOptions options, List<PolytopeStrategy> strategies) {
    this.problem = problem;
    this.options = options;
    this.open = new ArrayList<>(strategies);
  }

  ProofResult run() {
    while (!open.isEmpty() && (best == null || idleRounds++ < MethodRun.PATIENCE)) {
      for (PolytopeStrategy strategy : List.copyOf(open)) {
        advance(strategy);
        if (best != null && !options.refine()) {
          return result();
        }
      }
    }
    return result();
  }

  private ProofResult result() {
    if (best == null) {
      return new ProofResult(problem, List.of(failure()), Optional.empty());
    }
    return options.shortestCertificate() ? ShortPolytopes.of(problem, proved) : best;
  }

  /** Takes a strategy's next region. One that throws ends its own run, and no other. */
  private void advance(PolytopeStrategy strategy) {
    Interruption.check();
    try {
      PolytopeStrategy.Outcome outcome =
          searches
              .computeIfAbsent(
                  strategy, first -> first.search(problem, options, List.copyOf(searches.values())))
              .next();
      if (outcome instanceof PolytopeStrategy.Proposed proposed) {
        judge(strategy, proposed);
      } else if (outcome instanceof PolytopeStrategy.Missed missed) {
        reasons.put(strategy, missed.reason());
      } else if (outcome instanceof PolytopeStrategy.Stopped stopped) {
        open.remove(strategy);
        reasons.merge(strategy, stopped.reason(), (earlier, last) -> earlier + ", and " + last);
      } else {
        open.remove(strategy);
        whyNotApplicable = ((PolytopeStrategy.NotApplicable) outcome).reason();
      }
    } catch (CancellationException | BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      Log.failure(PolytopeRun.class, strategy.name() + " failed on " + problem, e);
      open.remove(strategy);
      reasons.put(strategy, strategy.name() + " failed: " + e);
    }
  }

  private void judge(PolytopeStrategy strategy, PolytopeStrategy.Proposed proposed) {
    PolytopeCertificate certificate = proposed.certificate();
    if (best != null && !isBetter(certificate, best.proof().orElseThrow())) {
      return;
    }
    ExactCheck.Outcome check = ExactCheck.of(problem, certificate);
    if (check instanceof ExactCheck.Refused refusal) {
      reasons.put(
          strategy,
          "the exact check refused the proposal of " + strategy.name() + ": " + refusal.reason());
      return;
    }

    if (check instanceof ExactCheck.ExponentOnly partial) {
      exponentOnly =
          new Attempt(
              PolytopeStrategy.METHOD,
              Verdict.UNDECIDED,
              Optional.of(partial.reason()),
              Optional.of(new Polytopes(certificate)),
              proposed.findings().then(Findings.of(check.step())),
              Optional.of(partial.exponentBound()));
      return;
    }
    if (best == null || isStronger(certificate, best.proof().orElseThrow())) {
      idleRounds = 0;
    }
    Proved next =
        new Proved(strategy.name(), certificate, proposed.findings(), (ExactCheck.Passed) check);
    proved.add(next);
    best = next.result(problem);
  }

  /** More positive exponents count for more than a higher bound. */
  private static boolean isStronger(PolytopeCertificate certificate, Proof known) {
    int more = certificate.sizes().expanding() - known.expanding();
    return more > 0 || (more == 0 && Improvement.raises(known, bound(certificate)));
  }

  private boolean isBetter(PolytopeCertificate certificate, Proof known) {
    return certificate.sizes().expanding() == known.expanding()
        ? Improvement.over(known, problem, bound(certificate), new Polytopes(certificate))
        : isStronger(certificate, known);
  }

  private static BigDecimal bound(PolytopeCertificate certificate) {
    return Logarithm.lowerBound(certificate.rate(), 1);
  }

  private Attempt failure() {
    if (exponentOnly != null) {
      return exponentOnly;
    }
    return reasons.isEmpty()
        ? attempt(PolytopeStrategy.METHOD, Verdict.NOT_APPLICABLE, whyNotApplicable)
        : attempt(
            PolytopeStrategy.METHOD,
            Verdict.UNDECIDED,
            String.join("; ", reasons.values().stream().distinct().toList()));
  }

  /** An attempt that found no region. */
  static Attempt attempt(String method, Verdict verdict, String reason) {
    return new Attempt(method, verdict, Optional.of(reason), Optional.empty(), Findings.NONE);
  }
}
