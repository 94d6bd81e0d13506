/** The checker of certificates of chaos. */
@NullMarked
package crease.checker.internal;

import org.jspecify.annotations.NullMarked;
