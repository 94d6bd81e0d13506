/**
 * Piecewise-smooth maps in a certificate's coordinates, enclosed in interval arithmetic, and their
 * comparison with a certificate. A theorem about a nonlinear family rests on this package.
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.proof.smooth;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
