/** The cell method's search for a trapping region. All of it is heuristic, and in doubles. */
@Capability(
    namespace = "osgi.service",
    attribute = {"objectClass:List<String>=crease.proof.TrappingStrategy", "maps=any"})
@NullMarked
package crease.cells.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Capability;
