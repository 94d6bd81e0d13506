/** The search for an upper bound on entropy. No verdict rests on it. */
@NullMarked
package crease.entropy.internal.upper;

import org.jspecify.annotations.NullMarked;
