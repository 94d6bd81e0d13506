/** The commands that show the induced-map construction piece by piece. */
@NullMarked
package crease.shell.internal.paper;

import org.jspecify.annotations.NullMarked;
