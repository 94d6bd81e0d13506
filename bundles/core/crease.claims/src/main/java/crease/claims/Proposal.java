package crease.claims;

import crease.proof.Explanation;
import java.util.Objects;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What the search of a {@link Claim} comes to. */
@ProviderType
public sealed interface Proposal permits Proposal.Found, Proposal.NotFound, Decision {
  /**
   * A certificate, as JSON. It counts for nothing until its checker has passed it.
   *
   * @param seen what the search adds to the report and the fields of a proof, on its own word
   */
  record Found(String certificate, Optional<Explanation> seen) implements Proposal {
    public Found(String certificate) {
      this(certificate, Optional.empty());
    }

    /** Puts it on one line: JSON has a line break only where a space would do. */
    public Found {
      certificate = certificate.strip();
      if (certificate.contains("\n") || certificate.contains("\r")) {
        certificate = certificate.replaceAll("[\\r\\n]+", " ");
      }
    }
  }

  /** No evidence. This never means that the claim is false. */
  record NotFound(String reason) implements Proposal {
    public NotFound {
      Objects.requireNonNull(reason, "reason");
    }
  }
}
