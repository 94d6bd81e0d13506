/** The check of a certificate of entropy, and its theorem. It is trusted. */
@Export
@Version("1.0.0")
@NullMarked
package crease.proof.entropy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
