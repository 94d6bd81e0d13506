/** Sentences of mathematics that are worded once, and shown as plain text or set in LaTeX. */
@Export
@Version("1.0.0")
@NullMarked
package crease.proof.prose;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
