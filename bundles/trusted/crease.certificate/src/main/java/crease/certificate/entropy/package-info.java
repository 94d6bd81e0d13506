/** The format of a certificate of entropy. */
@Export
@Version("1.0.0")
@NullMarked
package crease.certificate.entropy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
