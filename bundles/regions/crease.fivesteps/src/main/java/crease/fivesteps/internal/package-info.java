/**
 * The five-step algorithm in doubles, for sweeps. Every number is a {@link
 * crease.fivesteps.internal.Ball} that encloses the exact one, so a sign is either certain or left
 * to exact arithmetic.
 */
@NullMarked
package crease.fivesteps.internal;

import org.jspecify.annotations.NullMarked;
