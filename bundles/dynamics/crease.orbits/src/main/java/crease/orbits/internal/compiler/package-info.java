/**
 * Compiles formulas to bytecode. Terms and their derivatives become a {@code Graph} of operations
 * on doubles, and the writers turn parts of it into classes. Only operations, positions and numbers
 * reach a class: no name or other text of the user's does.
 */
@NullMarked
package crease.orbits.internal.compiler;

import org.jspecify.annotations.NullMarked;
