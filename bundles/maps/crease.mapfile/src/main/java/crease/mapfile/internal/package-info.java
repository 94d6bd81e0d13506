/** From the text of a map file to its maps and their enclosures. */
@NullMarked
package crease.mapfile.internal;

import org.jspecify.annotations.NullMarked;
