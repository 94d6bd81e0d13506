/**
 * Certificates of a stable cycle. Their conditions are on the formulas of a family, and so are
 * decided where those are known.
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.certificate.stable;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
