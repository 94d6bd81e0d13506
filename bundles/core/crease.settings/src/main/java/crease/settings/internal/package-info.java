/** Reads the configuration {@code crease}, and describes it. */
@NullMarked
package crease.settings.internal;

import org.jspecify.annotations.NullMarked;
