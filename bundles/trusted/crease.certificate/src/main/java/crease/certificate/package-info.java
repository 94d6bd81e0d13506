/**
 * Certificates of chaos and their checker: the trusted core. It uses exact arithmetic alone, and
 * none of the code that searches.
 *
 * <pre>{@code
 * Judgement judgement = Checker.judge(CertificateReader.read(Files.readString(path)));
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.certificate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
