/** The Gogo prompt and its scripts. */
@NullMarked
package crease.prompt.internal;

import org.jspecify.annotations.NullMarked;
