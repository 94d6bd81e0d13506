/** The commands {@code prove} and {@code check}. */
// The commands start without a claim, but a resolver must bring one.
@Requirement(
    namespace = "osgi.service",
    filter = "(objectClass=crease.claims.Claim)",
    effective = "active",
    cardinality = Requirement.Cardinality.MULTIPLE)
@NullMarked
package crease.claims.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Requirement;
