/**
 * Piecewise-linear maps, their parameters and their families.
 *
 * <pre>{@code
 * PiecewiseMap f = lozi.at(ParameterBox.parse(lozi, List.of("a=1.7", "b=0.5")));
 * Point image = f.apply(Point.ORIGIN);
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
