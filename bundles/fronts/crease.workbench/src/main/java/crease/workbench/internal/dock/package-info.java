/** Tabs in split panels, which the user rearranges by dragging. */
@NullMarked
package crease.workbench.internal.dock;

import org.jspecify.annotations.NullMarked;
