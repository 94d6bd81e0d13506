/** The analysis {@code entropy}. */
@NullMarked
package crease.entropy.internal;

import org.jspecify.annotations.NullMarked;
