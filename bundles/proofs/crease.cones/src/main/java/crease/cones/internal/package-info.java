@NullMarked
package crease.cones.internal;

import org.jspecify.annotations.NullMarked;
