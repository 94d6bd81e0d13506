/** The figures of the five-step algorithm. */
@NullMarked
package crease.paper.views.internal;

import org.jspecify.annotations.NullMarked;
