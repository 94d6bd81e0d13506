/** Makes, reads and checks the folder of a covering. */
@NullMarked
package crease.cover.internal;

import org.jspecify.annotations.NullMarked;
