@NullMarked
package crease.maps.internal;

import org.jspecify.annotations.NullMarked;
