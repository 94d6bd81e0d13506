/**
 * The prover for programs that run without OSGi.
 *
 * <pre>{@code
 * MapFamily lozi = Standalone.family("lozi");
 * Problem problem = Problem.of(lozi, ParameterBox.parse(lozi, List.of("a=1.7", "b=0.5")));
 * ProofResult result = Standalone.prover().prove(problem, ProofOptions.defaults());
 * }</pre>
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.verifier;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
