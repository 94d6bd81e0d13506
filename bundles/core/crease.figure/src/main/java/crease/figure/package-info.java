/**
 * Descriptions of figures that do not depend on AWT.
 *
 * <pre>{@code
 * figures.write("portrait", new MapStudy(problem, options), Path.of("portrait.pdf"));
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.figure;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
