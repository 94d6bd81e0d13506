package crease.polytopes.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.Judgement;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.PolytopeChecker;
import crease.certificate.polytope.PolytopeReader;
import crease.certificate.polytope.Work;
import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.Polytopes;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.verifier.Standalone;
import java.util.List;

/** The prover with all its strategies, and the problems that tests put to it. */
final class Proofs {
  static final Prover PROVER = Standalone.prover();
  static final ProofOptions FORMS = ProofOptions.defaults().withCone("forms");

  private Proofs() {}

  /** The map is formulas or a family's name, and the parameters have spaces between them. */
  static Problem problem(String map, String parameters) {
    MapFamily family =
        map.contains("'") ? new FormulaFamily("typed", "", map) : Standalone.family(map);
    List<String> words = parameters.isEmpty() ? List.of() : List.of(parameters.split(" ", -1));
    return Problem.of(family, ParameterBox.parse(family, words));
  }

  static ProofResult prove(String map, String parameters) {
    return PROVER.prove(problem(map, parameters), ProofOptions.defaults());
  }

  static double bound(ProofResult result) {
    return result
        .proof()
        .orElseThrow(() -> new AssertionError(result.reason()))
        .exponentBound()
        .doubleValue();
  }

  /** The certificate of a proof passes as {@code check} would find it, within the limit on work. */
  static void assertStoredProofHolds(ProofResult result) {
    String text = result.proof().orElseThrow().certificateLine().orElseThrow();
    PolytopeCertificate stored = PolytopeReader.read(text);
    Work work = Work.forText(text.length());
    Problem problem = result.problem();
    assertThat(PolytopeChecker.judge(stored, work)).isInstanceOf(Judgement.Chaos.class);
    assertThat(new Polytopes(stored).mismatch(problem.family(), problem.representativeBox(), work))
        .isEmpty();
  }
}
