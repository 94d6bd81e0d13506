/**
 * The vocabulary of proofs: strategies, graphs and results.
 *
 * <pre>{@code
 * ProofResult result = prover.prove(Problem.of(family, box), ProofOptions.defaults());
 * result.proof().ifPresent(proof -> System.out.println(proof.statement()));
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.proof;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
