/** The search for a lower bound on entropy. No verdict rests on it. */
@NullMarked
package crease.entropy.internal.lower;

import org.jspecify.annotations.NullMarked;
