/**
 * Long work: requests, the tiles that they are cut into, and the folders that keep them.
 *
 * <pre>{@code
 * try (Closeable lock = folder.claim(job.request())) {
 *   host.run(job, folder, tiles, Workers.onAllCores(), done -> summaries.add(done.summary()));
 * }
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.jobs;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
