package crease.proof;

import crease.base.Named;
import crease.options.Option;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What trapping strategies and cone strategies have in common. One may be called by many threads.
 */
@ConsumerType
public interface Strategy extends Named {
  /** Strategies are tried in the order of this number, lowest first, and then by name. */
  default int rank() {
    return 1000;
  }

  /**
   * The options of its search, which it reads with {@link ProofOptions#get}. Commands offer them.
   */
  @SuppressWarnings("deprecation")
  default List<Option<?>> options() {
    return budgets().stream().<Option<?>>map(Budget::option).toList();
  }

  /**
   * The limits of its search.
   *
   * @deprecated declare {@link #options}
   */
  @Deprecated
  default List<Budget> budgets() {
    return List.of();
  }

  /** The names of all the fields that its {@link Findings} may hold, which become CSV columns. */
  default List<String> fieldNames() {
    return List.of();
  }
}
