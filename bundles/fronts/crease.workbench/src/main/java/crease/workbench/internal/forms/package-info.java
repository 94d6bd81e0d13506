/** The controls of forms, and the form that follows from a list of options. */
@NullMarked
package crease.workbench.internal.forms;

import org.jspecify.annotations.NullMarked;
