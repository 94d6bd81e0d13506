package crease.polytopes.internal;

import crease.options.Option;
import crease.proof.CellBudgets;
import crease.proof.PolytopeStrategy;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import java.util.List;

/** A {@link PolytopeSearch} for one kind of growth, as a strategy. */
public abstract class SearchStrategy implements PolytopeStrategy {
  private final GaugeFinder finder;

  SearchStrategy(GaugeFinder finder) {
    this.finder = finder;
  }

  @Override
  public final List<Option<?>> options() {
    return Budgets.ALL;
  }

  @Override
  public final List<String> fieldNames() {
    return List.of(CellBudgets.CELLS);
  }

  @Override
  public final Search search(Problem problem, ProofOptions options) {
    return new PolytopeSearch(problem, options, finder);
  }

  @Override
  public final Search search(Problem problem, ProofOptions options, List<Search> others) {
    for (Search other : others) {
      if (other instanceof PolytopeSearch alike && alike.isFor(problem, options)) {
        return alike.with(finder);
      }
    }
    return search(problem, options);
  }
}
