/**
 * Interval arithmetic in doubles, and the elementary functions to any precision. Every result holds
 * the true value. The bounds are derived in docs/reference/nonlinear.md.
 *
 * <pre>{@code
 * Range wave = new Range(0.5, 2).sin().times(Range.PI); // holds pi sin x for x from 0.5 to 2
 * Interval e = Elementary.exp(Interval.of(Rational.ONE), 200); // e to 200 bits
 * }</pre>
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.exact.interval;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
