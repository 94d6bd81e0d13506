/** Work off Swing's thread: lanes, commands and the drawing of charts. */
@NullMarked
package crease.workbench.internal.work;

import org.jspecify.annotations.NullMarked;
