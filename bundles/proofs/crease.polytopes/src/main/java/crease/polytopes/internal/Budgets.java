package crease.polytopes.internal;

import crease.options.Option;
import crease.proof.CellBudgets;
import java.util.List;
import java.util.stream.Stream;

/** The options of the search for polytopes. */
final class Budgets {
  static final Option<Integer> MAX_BRANCHES =
      Option.whole(
              "max-branches", "the most branches that repay the cuts of polytopes", 0, 1_000_000)
          .preset(3000);
  static final Option<Integer> MAX_EFFORT =
      Option.whole(
              "max-effort",
              "the most work on the polytopes about one attractor, in millions of steps",
              1,
              100_000_000)
          .preset(300);

  static final List<Option<?>> ALL =
      Stream.concat(CellBudgets.ALL.stream(), Stream.of(MAX_BRANCHES, MAX_EFFORT)).toList();

  private Budgets() {}
}
