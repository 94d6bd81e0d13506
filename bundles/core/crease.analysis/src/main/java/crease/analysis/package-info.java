/**
 * An analysis is written once, as an {@link crease.analysis.Analysis}, and knows no front. The
 * shell makes a command of it, the window a pane with a form, and a sweep a measure.
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
