/**
 * Certificates of chaos in any dimension, and their checker. Every decision is made in integers.
 * Doubles only suggest, in {@link crease.certificate.polytope.Simplex}, which inequalities to add.
 *
 * <pre>{@code
 * Judgement judgement = PolytopeChecker.judge(PolytopeReader.read(Files.readString(path)));
 * }</pre>
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.certificate.polytope;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
