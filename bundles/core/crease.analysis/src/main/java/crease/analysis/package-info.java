/**
 * An analysis is written once, as an {@link crease.analysis.Analysis}, independently of any user
 * interface. The shell offers it as a command, the window as a pane with a form, and a sweep as a
 * measure.
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
