/**
 * Maps as people write them: the language of formulas, and what a text in it means.
 *
 * <pre>{@code
 * Equations henon = Equations.parse("x' = 1 - a*x^2 + y; y' = 0.3*x");
 * PlainEvaluator f = new PlainEvaluator(henon, new double[] {1.4});
 * }</pre>
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.model.formula;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
