/** The commands that prove, draw and list. */
@NullMarked
package crease.shell.internal.commands;

import org.jspecify.annotations.NullMarked;
