/**
 * The search for a proof in any dimension. All of it is heuristic, and in doubles, in coordinates
 * in which a box about the attractor is the cube [-1, 1]^n.
 */
@NullMarked
package crease.polytopes.internal;

import org.jspecify.annotations.NullMarked;
