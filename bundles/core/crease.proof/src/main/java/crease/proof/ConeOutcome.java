package crease.proof;

import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** The outcome of a cone strategy. */
@ProviderType
public sealed interface ConeOutcome {
  Findings findings();

  /** The nodes where a finer region would help most; empty if the strategy cannot tell. */
  Set<Integer> weakNodes();

  /** A claim, for the verifier to check. */
  record Proposed(Growth growth, Findings findings, Set<Integer> weakNodes) implements ConeOutcome {
    public Proposed(Growth growth, Findings findings) {
      this(growth, findings, Set.of());
    }
  }

  /** Nothing to propose on this graph. */
  record Stopped(String reason, Findings findings, Set<Integer> weakNodes) implements ConeOutcome {
    public Stopped(String reason, Findings findings) {
      this(reason, findings, Set.of());
    }
  }

  /** Nothing to propose, and a finer region with the same matrices would not help. */
  record Hopeless(String reason, Findings findings) implements ConeOutcome {
    @Override
    public Set<Integer> weakNodes() {
      return Set.of();
    }
  }
}
