package crease.proof;

import org.osgi.annotation.versioning.ProviderType;

/** The outcome of a trapping strategy. */
@ProviderType
public sealed interface TrapOutcome {
  /** A region, for the verifier to check. */
  record Found(Region region, Findings findings) implements TrapOutcome {}

  /** No region was found, or no finer one. */
  record Stopped(String reason, Findings findings) implements TrapOutcome {}

  /** The map is outside the strategy's assumptions; the reason says which fails. */
  record NotApplicable(String reason) implements TrapOutcome {}
}
