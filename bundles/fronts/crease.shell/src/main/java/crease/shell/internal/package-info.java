/** Offers the commands to Gogo and to the launcher. */
// The shell starts without these services, but a resolver must install them. The launcher ignores
// the first requirement, since it looks up commands by name.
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
