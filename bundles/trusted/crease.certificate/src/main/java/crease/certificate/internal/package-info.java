/** Strict JSON within limits, from which the certificates of every format are read. */
@NullMarked
package crease.certificate.internal;

import org.jspecify.annotations.NullMarked;
