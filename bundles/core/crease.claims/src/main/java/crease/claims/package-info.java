/**
 * A claim, such as chaos, is a pair of services: a {@link crease.claims.Claim} searches for
 * evidence, and a {@link crease.claims.CertificateChecker} turns evidence into a theorem. The
 * commands {@code prove}, {@code check} and {@code cover}, and the window, know no claim but
 * through these.
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.claims;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
