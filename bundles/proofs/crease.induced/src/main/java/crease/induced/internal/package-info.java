@NullMarked
package crease.induced.internal;

import org.jspecify.annotations.NullMarked;
