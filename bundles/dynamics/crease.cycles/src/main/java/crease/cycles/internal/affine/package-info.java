/**
 * Affine pieces in any number of variables, with their linear algebra. Numbers are exact where they
 * are rational, and enclosed where they are not; no answer rests on a rounded value.
 */
@NullMarked
package crease.cycles.internal.affine;

import org.jspecify.annotations.NullMarked;
