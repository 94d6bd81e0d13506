/** The windows of the Help menu. */
@NullMarked
package crease.workbench.internal.help;

import org.jspecify.annotations.NullMarked;
