/** The drawing of an orbit diagram, for figures that add to it. */
@Export
@Version("1.0.0")
@NullMarked
package crease.diagrams.views;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
