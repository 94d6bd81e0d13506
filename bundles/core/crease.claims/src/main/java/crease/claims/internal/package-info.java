/** The commands {@code prove} and {@code check}. */
// The commands start without a claim, but a resolver must bring one. It may pick any, so it is also
// asked for the prover, which comes with that of chaos.
@Requirement(
    namespace = "osgi.service",
    filter = "(objectClass=crease.claims.Claim)",
    effective = "active",
    cardinality = Requirement.Cardinality.MULTIPLE)
@Requirement(
    namespace = "osgi.service",
    filter = "(objectClass=crease.proof.Prover)",
    effective = "active")
@NullMarked
package crease.claims.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Requirement;
