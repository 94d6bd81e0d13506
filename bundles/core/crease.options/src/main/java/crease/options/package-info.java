/**
 * The one kind of option, and the one way to write the values of options down.
 *
 * <pre>{@code
 * static final Option<Integer> STEPS = Option.whole("steps", "how many steps", 1, 1000).preset(50);
 *
 * int steps = options.get(STEPS);
 * }</pre>
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.options;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
