/** What the figure of an unfolding shows. */
@Export
@Version("1.0.0")
@NullMarked
package crease.unfolding;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
