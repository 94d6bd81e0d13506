package crease.jobs;

import crease.base.BadInputException;
import crease.base.UnavailableException;
import crease.model.MapFamily;
import crease.proof.ProofOptions;
import crease.proof.Prover;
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
  Map<String, String> describe(ProofOptions options);

  /** The family of a request that has the fields of {@link #describe(MapFamily)}. */
  Family family(Request request);

  /**
   * The options of a request that has the fields of {@link #describe(ProofOptions)}.
   *
   * @throws UnavailableException if other strategies are installed than it lists
   */
  Proving proving(Request request);
}
