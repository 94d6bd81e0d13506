/** The steps of the five-step algorithm, one command each. */
@NullMarked
package crease.paper.internal;

import org.jspecify.annotations.NullMarked;
