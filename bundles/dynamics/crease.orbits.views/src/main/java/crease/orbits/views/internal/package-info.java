/** The figure of an estimate of Lyapunov exponents. */
@NullMarked
package crease.orbits.views.internal;

import org.jspecify.annotations.NullMarked;
