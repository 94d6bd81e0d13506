/** The window: its frame, menus, form, settings and the hosts of its panes. */
@Requirement(
    namespace = Desktop.DISPLAY,
    resolution = Requirement.Resolution.OPTIONAL,
    effective = "active")
@NullMarked
package crease.workbench.internal;

import crease.figure.Desktop;
import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Requirement;
