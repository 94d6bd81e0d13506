/** What a proof of chaos shows besides chaos, as {@code prove} and {@code check} both report it. */
@Export
@Version("1.0.0")
@NullMarked
package crease.proof.corollary;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
