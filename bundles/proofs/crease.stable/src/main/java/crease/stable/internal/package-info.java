/** The claim {@code stable}. */
@NullMarked
package crease.stable.internal;

import org.jspecify.annotations.NullMarked;
