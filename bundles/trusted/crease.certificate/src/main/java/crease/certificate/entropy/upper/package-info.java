/** Evidence for an upper bound on entropy. */
@Export
@Version("1.0.0")
@NullMarked
package crease.certificate.entropy.upper;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
