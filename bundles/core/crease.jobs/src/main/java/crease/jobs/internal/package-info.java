/** Runs jobs on this machine's threads and disk. */
@NullMarked
package crease.jobs.internal;

import org.jspecify.annotations.NullMarked;
