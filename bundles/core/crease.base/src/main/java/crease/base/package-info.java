/**
 * Errors, names, files and interruption, as every bundle handles them.
 *
 * <pre>{@code
 * try (OutputFile file = OutputFile.create(target)) {
 *   file.stream().write(bytes);
 *   file.commit();
 * }
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.base;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
