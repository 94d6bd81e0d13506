/** The command that checks files of certificates. */
@NullMarked
package crease.shell.internal.check;

import org.jspecify.annotations.NullMarked;
