package crease.jobs;

import crease.base.BadInputException;
import crease.base.UnavailableException;
import crease.model.MapFamily;
import crease.proof.PolytopeStrategy;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import crease.proof.Strategy;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Writes a family, and the way to prove it, into a request, and reads them back anywhere. */
@ProviderType
public interface Setups {
  /** A family as a job uses it. */
  interface Family {
    MapFamily get();

    /**
     * Call this after computing a tile and before keeping it.
     *
     * @throws UnavailableException if the family's bundle has stopped
     */
    void confirm();
  }

  /** A prover and its options as a job uses them. */
  interface Proving {
    Prover prover();

    ProofOptions options();

    /** The strategies in use. */
    default List<Strategy> strategies() {
      return prover().strategies(options());
    }

    /** Whether there are strategies for any dimension among them. */
    default boolean usesPolytopes() {
      return strategies().stream().anyMatch(PolytopeStrategy.class::isInstance);
    }

    /**
     * Call this after computing a tile and before keeping it.
     *
     * @throws UnavailableException if the strategies in use are no longer those at the start
     */
    void confirm();
  }

  /** The fields that name a family, or hold its file. */
  Map<String, String> describe(MapFamily family);

  /**
   * The fields that hold the options, with the strategies and budgets that they come to.
   *
   * @throws BadInputException if they name what is not installed
   */
  Map<String, String> describe(MapFamily family, ProofOptions options);

  /** The same for any maps that are planar and piecewise linear. */
  Map<String, String> describe(ProofOptions options);

  /** The family of a request that has the fields of {@link #describe(MapFamily)}. */
  Family family(Request request);

  /**
   * The options of a request that has the fields of {@link #describe(MapFamily, ProofOptions)}.
   *
   * @throws UnavailableException if other strategies are installed than it lists
   */
  Proving proving(MapFamily family, Request request);

  /** The same for a request that has the fields of {@link #describe(ProofOptions)}. */
  Proving proving(Request request);
}
