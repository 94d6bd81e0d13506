/**
 * Cycles of nonlinear maps. {@link Seeds} and {@link Shooting} find them in floating point, and
 * decide nothing. {@link EnclosedCycle} proves each, and {@link ProvedCycles} that they differ.
 */
@NullMarked
package crease.cycles.internal.smooth;

import org.jspecify.annotations.NullMarked;
