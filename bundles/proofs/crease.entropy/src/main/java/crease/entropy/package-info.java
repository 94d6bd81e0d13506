/** What the figure of bounds on entropy shows. */
@Export
@Version("1.0.0")
@NullMarked
package crease.entropy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
