package crease.unfolding.internal;

import crease.model.Start;
import crease.options.Option;
import crease.options.Options;
import crease.orbits.Estimates;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import java.util.List;
import java.util.Map;

/**
 * The prover of chaos, as {@code unfold} asks it.
 *
 * @param given the options of its strategies that the user gave
 */
record BoxProver(Prover prover, Options given) {
  /** A box that takes long to prove is better halved. */
  private static final Map<String, Integer> BUDGETS_OF_A_BOX = Map.of("max-effort", 4);

  /** The options of the strategies. */
  static List<Option<?>> options(Prover prover) {
    List<String> common = ProofOptions.COMMON.stream().map(Option::name).toList();
    return prover.options().stream()
        .filter(option -> !common.contains(option.name()))
        .<Option<?>>map(
            option ->
                BUDGETS_OF_A_BOX.containsKey(option.name())
                    ? option.preset(BUDGETS_OF_A_BOX.get(option.name()))
                    : option)
        .toList();
  }

  /** Looks first near a point. Only the proof of a single map is refined. */
  ProofResult prove(Problem problem, double[] start) {
    ProofOptions options =
        ProofOptions.defaults().withCertificate().startingAt(Start.of(Estimates.decimals(start)));
    if (problem.box().isSingle()) {
      return prover.prove(problem, options.with(given).withRefinement());
    }
    for (Option<?> option : options(prover)) {
      Integer budget = BUDGETS_OF_A_BOX.get(option.name());
      options = budget == null ? options : options.withBudget(option.name(), budget);
    }
    return prover.prove(problem, options.with(given));
  }
}
