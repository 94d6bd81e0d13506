/** The figure of a census of cycles. */
@NullMarked
package crease.cycles.views.internal;

import org.jspecify.annotations.NullMarked;
