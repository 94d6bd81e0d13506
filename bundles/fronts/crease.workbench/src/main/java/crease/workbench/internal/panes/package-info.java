/** The panes that come with the window. */
@NullMarked
package crease.workbench.internal.panes;

import org.jspecify.annotations.NullMarked;
