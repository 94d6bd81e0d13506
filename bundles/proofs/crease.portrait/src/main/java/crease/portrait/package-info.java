/** Lets a trapping method draw its own construction in the phase portrait. */
@Export
@Version("1.0.0")
@NullMarked
package crease.portrait;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
