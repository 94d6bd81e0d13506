/** The window: its frame, menus, form, settings and the hosts of its panes. */
@NullMarked
package crease.workbench.internal;

import org.jspecify.annotations.NullMarked;
