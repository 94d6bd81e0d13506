/**
 * The pieces of a family's maps in any dimension, found as they are needed, and their comparison
 * with those of a certificate. A theorem about a family rests on this package.
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.proof.pieces;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
