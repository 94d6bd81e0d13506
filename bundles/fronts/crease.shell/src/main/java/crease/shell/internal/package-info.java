/** Offers the commands to Gogo and to the launcher. */
// The commands start without these services, but a resolver must bring them.
@Requirement(
    namespace = "osgi.service",
    filter = "(objectClass=crease.proof.Prover)",
    effective = "active")
@Requirement(
    namespace = "osgi.service",
    filter = "(objectClass=crease.model.MapFamily)",
    effective = "active",
    cardinality = Requirement.Cardinality.MULTIPLE)
@NullMarked
package crease.shell.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Requirement;
