/** What a map does when no proof of chaos is found. */
@NullMarked
package crease.reasons.internal;

import org.jspecify.annotations.NullMarked;
