/** The measure {@code proof}, and sweeps as resumable jobs. */
@NullMarked
package crease.sweep.internal;

import org.jspecify.annotations.NullMarked;
