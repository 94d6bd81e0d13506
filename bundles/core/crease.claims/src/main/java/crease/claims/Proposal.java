package crease.claims;

import java.util.Objects;
import org.osgi.annotation.versioning.ProviderType;

/** What the search of a {@link Claim} comes to. */
@ProviderType
public sealed interface Proposal permits Proposal.Found, Proposal.NotFound, Decision {
  /** A certificate, as JSON. It counts for nothing until its checker has passed it. */
  record Found(String certificate) implements Proposal {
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
