package crease.proof;

import crease.base.BadInputException;
import crease.model.MapFamily;
import crease.options.Option;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Pairs the installed strategies and checks exactly what they propose. Safe for many threads.
 *
 * <pre>{@code
 * ParameterBox point =
 *     ParameterBox.parse(bcnf, List.of("tauL=1.35", "deltaL=0.2", "tauR=-1.4", "deltaR=2"));
 * ProofResult result = prover.prove(Problem.of(bcnf, point), ProofOptions.defaults());
 * }</pre>
 */
@ProviderType
public interface Prover {
  /**
   * Looks for a proof.
   *
   * @throws BadInputException if the options name what is not installed, or are out of range
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  ProofResult prove(Problem problem, ProofOptions options);

  /**
   * The names of all the fields that a result may have under these options, in order.
   *
   * @throws BadInputException as {@link #prove} would for these options
   */
  List<String> fieldNames(ProofOptions options);

  /**
   * The strategies that these options may use in the plane, each once.
   *
   * @throws BadInputException as {@link #prove} would for these options
   */
  List<Strategy> strategies(ProofOptions options);

  /**
   * Those that they may use on a family's maps. A nonlinear family of the plane has {@link
   * PolytopeStrategy polytope strategies} first, and then those for the parameters at which its
   * nonlinear terms vanish.
   */
  default List<Strategy> strategies(MapFamily family, ProofOptions options) {
    return strategies(options);
  }

  /** The trapping strategies, in the order in which they are tried. */
  List<TrappingStrategy> methods();

  /** The cone strategies, in the order in which they are tried. */
  List<ConeStrategy> cones();

  /** The strategies for maps of any dimension, in the order in which they are tried. */
  default List<PolytopeStrategy> polytopeStrategies() {
    return List.of();
  }

  /** All that {@code --cone} may name: the {@link #cones}, then the {@link #polytopeStrategies}. */
  default List<Strategy> coneChoices() {
    return Stream.<Strategy>concat(cones().stream(), polytopeStrategies().stream()).toList();
  }

  /**
   * The options of a proof: the method, the cone, the starting points, and then those of all the
   * strategies, with the presets that are configured now.
   */
  List<Option<?>> options();

  /**
   * Those of the options that are whole numbers.
   *
   * @deprecated use {@link #options}
   */
  @Deprecated
  default List<Budget> budgets() {
    return Budget.among(options());
  }

  /**
   * These options, with the configured value of each that they leave unset. {@link #prove} takes
   * this step itself; take it first to keep the values for a long run.
   */
  default ProofOptions configured(ProofOptions options) {
    return options;
  }
}
