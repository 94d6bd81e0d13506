/**
 * Families of maps that are written as formulas.
 *
 * <pre>{@code
 * MapFamily tent = new FormulaFamily("tent", "The tent map", "x' = s*min(x, 1 - x); s = 1.9");
 * }</pre>
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.mapfile;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
