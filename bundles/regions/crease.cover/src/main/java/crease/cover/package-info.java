/**
 * Coverings: boxes of parameters, halved until their parts are proved chaotic.
 *
 * <pre>{@code
 * Goal goal = new Goal(family, box, ProofOptions.defaults(), Optional.empty());
 * Covering covering = coverings.cover(goal, "folder", Workers.onAllCores(), progress -> {});
 * Rational proved = covering.provedVolume();
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.cover;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
