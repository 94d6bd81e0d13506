package crease.claims;

import crease.analysis.Result;
import java.util.Optional;

/**
 * Whether a claim is proved. A search that returns one has made the exact check itself, and is
 * trusted as a checker is.
 *
 * @param result its fields start with {@code verdict}
 * @param certificate as one line of JSON, if there is a proof and a certificate was asked for
 */
public record Decision(boolean proved, Result result, Optional<String> certificate)
    implements Proposal {}
