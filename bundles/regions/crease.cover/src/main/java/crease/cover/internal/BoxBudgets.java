package crease.cover.internal;

import crease.cover.Coverings;
import crease.options.Option;
import crease.proof.ProofOptions;
import crease.proof.Strategy;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The budgets of the search on one box of a covering. */
final class BoxBudgets {
  /** The budgets that a second try multiplies, and the factor. */
  private static final Set<String> RAISED = Set.of("max-cells", "max-regions", "max-effort");

  private static final long FACTOR = 4;

  private BoxBudgets() {}

  /** The options, with {@link Coverings#BUDGETS} where they set none. */
  static ProofOptions thrifty(ProofOptions options, List<Strategy> strategies) {
    List<Option<?>> presets =
        declared(strategies)
            .filter(option -> Coverings.BUDGETS.containsKey(option.name()))
            .<Option<?>>map(BoxBudgets::ofABox)
            .toList();
    return options.with(options.others().withPresets(presets));
  }

  /** An option with the preset that it has in a covering. */
  static Option<?> ofABox(Option<?> option) {
    Integer budget = Coverings.BUDGETS.get(option.name());
    return budget == null ? option : option.preset(budget);
  }

  /** The options for a second try. */
  static ProofOptions raised(ProofOptions options, List<Strategy> strategies) {
    ProofOptions raised = options;
    for (Option<?> option : declared(strategies).toList()) {
      if (RAISED.contains(option.name())
          && option.range().isPresent()
          && options.get(option) instanceof Integer given) {
        long most = option.range().get().most();
        raised = raised.withBudget(option.name(), Math.min(FACTOR * given, most));
      }
    }
    return raised;
  }

  private static Stream<Option<?>> declared(List<Strategy> strategies) {
    return strategies.stream().flatMap(strategy -> strategy.options().stream());
  }
}
