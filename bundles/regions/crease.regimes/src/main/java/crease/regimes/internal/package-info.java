/** The measures lyapunov and regime. */
@NullMarked
package crease.regimes.internal;

import org.jspecify.annotations.NullMarked;
