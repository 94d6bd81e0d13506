/** Steps of normal forms in vector registers, by the JDK's incubating Vector API. */
@NullMarked
package crease.orbits.internal.registers;

import org.jspecify.annotations.NullMarked;
