/** The figures of a proof: the phase portrait, the cells and a saved certificate. */
@NullMarked
package crease.portrait.internal;

import org.jspecify.annotations.NullMarked;
