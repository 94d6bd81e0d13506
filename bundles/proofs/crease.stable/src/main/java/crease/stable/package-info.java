/** Looks for certificates of stable cycles in floating point, and has each one checked. */
@Export
@Version("1.0.0")
@NullMarked
package crease.stable;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
