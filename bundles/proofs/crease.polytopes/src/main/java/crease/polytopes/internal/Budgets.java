package crease.polytopes.internal;

import crease.options.Option;
import crease.proof.CellBudgets;
import crease.proof.ProofOptions;
import java.util.List;
import java.util.stream.Stream;

/** The options of the search for polytopes. */
final class Budgets {
  static final Option<Integer> MAX_BRANCHES =
      Option.whole(
              "max-branches",
              "the most sets (branches) to follow in showing sensitive dependence by polytopes",
              0,
              1_000_000)
          .preset(10_000);
  static final Option<Integer> MAX_EFFORT =
      Option.whole(
              "max-effort",
              "the most work in the search for polytopes around one attractor, in millions of steps",
              1,
              100_000_000)
          .preset(20);

  static final List<Option<?>> ALL =
      Stream.concat(CellBudgets.ALL.stream(), Stream.of(MAX_BRANCHES, MAX_EFFORT)).toList();

  /** Beyond three variables cells have many more faces, so the effort is multiplied by this. */
  private static final int BEYOND_THREE = 4;

  /** The same for a nonlinear map, whose errors double the dimension of each linear programme. */
  private static final int NONLINEAR = 3;

  private Budgets() {}

  /** The millions of steps about an attractor. */
  static int effort(ProofOptions options, Attractor attractor) {
    return options.get(MAX_EFFORT)
        * (attractor.dimension() > 3 ? BEYOND_THREE : 1)
        * (attractor.tree().isSmooth() ? NONLINEAR : 1);
  }
}
