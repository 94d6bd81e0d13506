package crease.shell.internal;

import crease.proof.Attempt;
import crease.proof.Budget;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.Step;
import crease.proof.Strategy;
import crease.proof.TrappingStrategy;
import crease.proof.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** A prover that answers as a test tells it to, and has one budget. */
record ScriptedProver(BiFunction<Problem, ProofOptions, ProofResult> answer) implements Prover {
  static final Budget DEPTH = new Budget("depth", "how deep", 3, 1, 9);

  /** One whose only method ends thus, after one step that fails. */
  static ScriptedProver ending(Verdict verdict) {
    Findings findings = Findings.of(new Step("Step 1: try", false, List.of("x = 2")));
    return new ScriptedProver(
        (problem, options) -> {
          Optional<String> reason = Optional.of("depth " + options.limit(DEPTH));
          Attempt attempt =
              new Attempt(options.method(), verdict, reason, Optional.empty(), findings);
          return new ProofResult(problem, List.of(attempt), Optional.empty());
        });
  }

  @Override
  public ProofResult prove(Problem problem, ProofOptions options) {
    return answer.apply(problem, options);
  }

  @Override
  public List<Strategy> strategies(ProofOptions options) {
    return List.of();
  }

  @Override
  public List<String> fieldNames(ProofOptions options) {
    return ProofResult.COMMON_FIELDS;
  }

  @Override
  public List<TrappingStrategy> methods() {
    return List.of();
  }

  @Override
  public List<ConeStrategy> cones() {
    return List.of();
  }

  @Override
  public List<Budget> budgets() {
    return List.of(DEPTH);
  }
}
