/** {@code prove --points}: a proof for each row of a table. */
@NullMarked
package crease.shell.internal.points;

import org.jspecify.annotations.NullMarked;
