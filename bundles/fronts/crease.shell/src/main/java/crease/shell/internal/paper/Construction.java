package crease.shell.internal.paper;

import crease.base.BadInputException;
import crease.induced.InducedMap;
import crease.induced.OmegaSearch;
import crease.model.Reduction;
import crease.proof.Budget;
import crease.proof.ProofOptions;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that limit the induced-map construction, and the way to its normal form. */
final class Construction {
  /** The largest p or q that may be asked for by number. */
  static final int LONGEST_RUN = 1000;

  @Option(names = "--max-p", paramLabel = "N", description = "The most steps on the left (15).")
  private @Nullable Integer maxP;

  @Option(names = "--max-q", paramLabel = "N", description = "The most steps on the right (200).")
  private @Nullable Integer maxQ;

  /**
   * The induced map of the normal form of the map that was typed.
   *
   * @throws BadInputException with the assumption that fails
   */
  static InducedMap inducedMap(MapOptions map, Context context) {
    Reduction reduction = Reduction.of(map.map(context.services()));
    if (reduction instanceof Reduction.Irreducible irreducible) {
      throw new BadInputException("this map has no normal form: " + irreducible.reason());
    }
    return InducedMap.of(((Reduction.Reduced) reduction).form());
  }

  int maxQ(Context context) {
    return limit(OmegaSearch.MAX_Q, maxQ, context);
  }

  /** Steps 1 and 2. */
  OmegaSearch search(InducedMap map, Context context) {
    return OmegaSearch.run(
        map,
        ProofOptions.defaults()
            .withBudget(OmegaSearch.MAX_P.name(), limit(OmegaSearch.MAX_P, maxP, context))
            .withBudget(OmegaSearch.MAX_Q.name(), maxQ(context)));
  }

  private static int limit(Budget budget, @Nullable Integer typed, Context context) {
    return typed != null
        ? budget.check(typed)
        : context.configured(budget.name(), budget.least(), budget.most()).orElse(budget.preset());
  }
}
