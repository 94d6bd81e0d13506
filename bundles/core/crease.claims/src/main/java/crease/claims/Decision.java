package crease.claims;

import crease.analysis.Result;
import java.util.Objects;
import java.util.Optional;

/**
 * Whether a claim is proved. A search that returns one has made the exact check itself, and is
 * trusted as a checker is.
 *
 * @param result its field {@code verdict} is the name of the claim if that is proved, and else
 *     {@code undecided} or {@code not-applicable}
 * @param certificate as one line of JSON, if there is a proof and a certificate was asked for
 */
public record Decision(boolean proved, Result result, Optional<String> certificate)
    implements Proposal {
  /** Drops a certificate that comes without a proof, and puts any other on one line. */
  public Decision {
    Objects.requireNonNull(result, "result");
    certificate =
        proved ? certificate.map(text -> new Proposal.Found(text).certificate()) : Optional.empty();
  }
}
