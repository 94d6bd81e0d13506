package crease.polytopes.internal;

import static crease.polytopes.internal.Proofs.PROVER;
import static crease.polytopes.internal.Proofs.problem;
import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.Judgement;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.PolytopeChecker;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.exact.Rational;
import crease.proof.Polytopes;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.Verdict;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * The plain map fixes 5/14 with the slope -1.8. A ripple of the height 1e-12 keeps that point
 * fixed, and the steep one makes its slope -1.8 + 1.5, so that it is stable. No slope comes to 0,
 * so there is no fold to give the ripple away.
 */
class RippleTest {
  private static final String PLAIN = "x' = 1 - 1.8*abs(x) + 0.02*(x - 5/14)^2";
  private static final Problem GENTLE = problem(PLAIN + " + 1e-12*sin(1.5*(x - 5/14))", "");
  private static final Problem STEEP = problem(PLAIN + " + 1e-12*sin(1.5e12*(x - 5/14))", "");
  private static final Rational SLACK = Rational.parse("1e-10");
  private static final PolytopeCertificate OF_PLAIN =
      Proofs.prove(PLAIN, "").proof().orElseThrow().polytopes().orElseThrow();

  @Test
  void theSteepRippleStaysUndecided() {
    ProofOptions brief = ProofOptions.defaults().withBudget("max-cells", 200);
    assertThat(PROVER.prove(GENTLE, brief).verdict()).isEqualTo(Verdict.CHAOS);
    assertThat(PROVER.prove(STEEP, brief).verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aCertificateThatHoldsItsValuesDoesNotHoldItsSlopes() {
    PolytopeCertificate widened = widened(SLACK);
    assertThat(PolytopeChecker.judge(widened)).isInstanceOf(Judgement.Chaos.class);
    assertThat(mismatch(widened, GENTLE)).isEmpty();
    assertThat(mismatch(widened, STEEP).orElseThrow()).contains("does not hold the map's");
  }

  @Test
  void oneThatHoldsItsSlopesTooShowsNoGrowth() {
    PolytopeCertificate widened = widened(Rational.parse("1.501"));
    assertThat(mismatch(widened, STEEP)).isEmpty();
    assertThat(PolytopeChecker.judge(widened))
        .isInstanceOfSatisfying(
            Judgement.Invalid.class,
            invalid -> assertThat(invalid.flaw().condition()).isEqualTo(4));
  }

  private static Optional<String> mismatch(PolytopeCertificate certificate, Problem problem) {
    return new Polytopes(certificate).mismatch(problem.family(), problem.box(), Work.unlimited());
  }

  /** The plain map's certificate, with room for the values of a ripple and for some slopes. */
  private static PolytopeCertificate widened(Rational slopes) {
    return new PolytopeCertificate(
        OF_PLAIN.subject(),
        true,
        OF_PLAIN.chart(),
        OF_PLAIN.borders(),
        OF_PLAIN.pieces().stream().map(piece -> widened(piece, slopes)).toList(),
        OF_PLAIN.cells(),
        OF_PLAIN.starts(),
        OF_PLAIN.sizes(),
        OF_PLAIN.rate(),
        OF_PLAIN.branches());
  }

  private static Piece widened(Piece piece, Rational slopes) {
    Row error = piece.error().get(0).plus(SLACK);
    Row radius = piece.radius().get(0).plus(slopes);
    return new Piece(
        piece.sides(), piece.map(), List.of(error), piece.spread(), List.of(radius), piece.frame());
  }
}
