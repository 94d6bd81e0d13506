/** What a command is, and what all commands share. */
@NullMarked
package crease.shell.internal.cli;

import org.jspecify.annotations.NullMarked;
