// The prover starts without strategies, but proves nothing: a resolver must bring them. It may stop
// at the first that fits, so the method asked for is one that serves any map.
@Requirement(
    namespace = "osgi.service",
    filter = "(&(objectClass=crease.proof.TrappingStrategy)(maps=any))",
    effective = "active")
@Requirement(
    namespace = "osgi.service",
    filter = "(objectClass=crease.proof.ConeStrategy)",
    effective = "active",
    cardinality = Requirement.Cardinality.MULTIPLE)
@Requirement(
    namespace = "osgi.service",
    filter = "(objectClass=crease.proof.PolytopeStrategy)",
    effective = "active",
    cardinality = Requirement.Cardinality.MULTIPLE)
@NullMarked
package crease.verifier.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Requirement;
