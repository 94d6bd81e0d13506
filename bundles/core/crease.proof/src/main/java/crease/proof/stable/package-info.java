/** Decides the certificates of stable cycles, in interval arithmetic. */
@Export
@Version("1.0.0")
@NullMarked
package crease.proof.stable;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
