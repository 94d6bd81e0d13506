/** The commands that make, check and draw coverings. */
@NullMarked
package crease.shell.internal.cover;

import org.jspecify.annotations.NullMarked;
