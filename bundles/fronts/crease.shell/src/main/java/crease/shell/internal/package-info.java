/** Offers the commands to Gogo and to the launcher. */
// The shell starts without these services, but a resolver must bring them. The launcher asks
// for a command by its name, and passes over the first.
@Requirement(namespace = "crease.command", filter = "(crease.command=prove)", effective = "active")
@Requirement(
    namespace = "osgi.service",
    filter = "(objectClass=crease.model.MapFamily)",
    effective = "active",
    cardinality = Requirement.Cardinality.MULTIPLE)
@NullMarked
package crease.shell.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Requirement;
