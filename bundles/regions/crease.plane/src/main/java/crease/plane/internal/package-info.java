/** The panes that show a plane of parameters, and a saved covering. */
@Requirement(
    namespace = Desktop.DISPLAY,
    resolution = Requirement.Resolution.OPTIONAL,
    effective = "active")
@NullMarked
package crease.plane.internal;

import crease.figure.Desktop;
import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Requirement;
