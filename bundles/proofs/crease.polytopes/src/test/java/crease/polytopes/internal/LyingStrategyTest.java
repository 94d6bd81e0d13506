package crease.polytopes.internal;

import static crease.polytopes.internal.Proofs.problem;
import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.polytope.PolytopeCertificate;
import crease.exact.Rational;
import crease.proof.Findings;
import crease.proof.PolytopeStrategy;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Verdict;
import crease.verifier.internal.Verifier;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A strategy can cost a proof, but cannot make a false one. */
class LyingStrategyTest {
  private static final String MAP = "x' = 1 - a*abs(x); y' = x/2; z' = y/2";
  private static final Problem CHAOTIC = problem(MAP, "a=1.8");
  private static final Problem STABLE = problem(MAP, "a=0.8");
  private static final PolytopeCertificate TRUE =
      Proofs.prove(MAP, "a=1.8").proof().orElseThrow().polytopes().orElseThrow();

  private record Liar(String name, String description, PolytopeCertificate lie)
      implements PolytopeStrategy {
    @Override
    public Search search(Problem problem, ProofOptions options) {
      Iterator<Outcome> outcomes =
          List.<Outcome>of(new Proposed(lie, Findings.NONE), new Stopped("that is all")).iterator();
      return outcomes::next;
    }
  }

  @Test
  void theTruthPasses() {
    assertThat(tell(CHAOTIC, altered(CHAOTIC, TRUE.rate(), true)).verdict())
        .isEqualTo(Verdict.CHAOS);
  }

  @Test
  void anotherMapsProofIsRefusedUnderEitherName() {
    assertThat(tell(STABLE, TRUE).reason().orElseThrow())
        .contains("refused", "it names other maps");
    assertThat(tell(STABLE, altered(STABLE, TRUE.rate(), true)).reason().orElseThrow())
        .contains("refused", "does not hold the map's");
  }

  @Test
  void aRateAboveTheSlopeIsRefused() {
    assertThat(tell(CHAOTIC, altered(CHAOTIC, Rational.parse("1.81"), true)).reason().orElseThrow())
        .contains("condition 4");
  }

  @Test
  void withoutBranchesOnlyTheExponentIsProved() {
    ProofResult result = tell(CHAOTIC, altered(CHAOTIC, TRUE.rate(), false));
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.reason().orElseThrow()).startsWith("only the exponent is proved");
  }

  private static ProofResult tell(Problem problem, PolytopeCertificate lie) {
    return Verifier.of(List.of(), List.of(), List.of(new Liar("liar", "", lie)))
        .prove(problem, ProofOptions.defaults().withCone("liar"));
  }

  private static PolytopeCertificate altered(Problem named, Rational rate, boolean branches) {
    List<PolytopeCertificate.Cell> cells =
        TRUE.cells().stream()
            .map(
                cell ->
                    new PolytopeCertificate.Cell(
                        cell.piece(),
                        cell.faces(),
                        cell.next(),
                        branches ? cell.branches() : List.of(),
                        cell.shares()))
            .toList();
    return new PolytopeCertificate(
        named.subject(),
        false,
        TRUE.chart(),
        TRUE.borders(),
        TRUE.pieces(),
        cells,
        TRUE.starts(),
        TRUE.sizes(),
        rate,
        TRUE.branches());
  }
}
