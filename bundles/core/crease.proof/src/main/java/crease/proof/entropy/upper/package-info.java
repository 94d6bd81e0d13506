/** Decides upper bounds on entropy, by counting the itineraries that orbits can have. */
@Export
@Version("1.0.0")
@NullMarked
package crease.proof.entropy.upper;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
