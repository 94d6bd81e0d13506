/**
 * What follows from the cells of a valid proof, besides chaos: an upper bound on the exponents, and
 * a least number of connected parts. Both are derived from the cells, and nothing is stored for
 * them. The proofs are in docs/reference/certificates.md.
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.certificate.corollary;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
