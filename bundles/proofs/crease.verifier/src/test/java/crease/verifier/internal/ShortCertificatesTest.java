package crease.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.Certificate;
import crease.certificate.Checker;
import crease.certificate.Judgement;
import crease.exact.AffineMap;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.PiecewiseMap;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShortCertificatesTest {
  private static final ProofOptions FULL = ProofOptions.defaults().withMethod("cells");
  private static final ProofOptions SHORT = FULL.withShortCertificate(true);

  private static Proof proof(Problem problem, ProofOptions options) {
    return Provers.ALL.prove(problem, options).proof().orElseThrow();
  }

  private static int length(Proof proof) {
    return proof.certificateLine().orElseThrow().length();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.34:1.36 0.2 -1.41:-1.39 2",
        "0.765625:0.78125 0.2 -1.8046875:-1.78125 2",
        "1.12066 0.2 -1.48166 2",
        "0.9 0 -1000 0"
      })
  void aShortCertificateIsValidAndKeepsMostOfTheBound(String maps) {
    Proof full = proof(Provers.bcnf(maps), FULL);
    Proof abridged = proof(Provers.bcnf(maps), SHORT);

    assertThat(Checker.judge(abridged.certificate().orElseThrow()))
        .isInstanceOf(Judgement.Chaos.class);
    assertThat(length(abridged)).isLessThan(length(full));
    assertThat(abridged.exponentBound().doubleValue())
        .isGreaterThan(full.exponentBound().doubleValue() / 2);
  }

  @Test
  void cellsWithTheSameFutureAreOne() {
    // A box starts with words of four pieces. A tent map of slope 1.97 stays on the left for five
    // steps after its peak, so any piece can follow any such word, and a cell for each piece will
    // do.
    Problem box = Provers.bcnf("1.97:1.971 0 -1.971:-1.97 0");
    Certificate tent = proof(box, SHORT).certificate().orElseThrow();

    assertThat(tent.cells()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"1e-12, 0", "1e12, 0", "1, 1e30", "1e6, -1e9"})
  void verticesAreSavedInAnyUnits(String stretch, String place) {
    Rational shift = Rational.parse(place);
    AffineMap change =
        AffineMap.of(
            new Matrix(Rational.ONE, Rational.ZERO, Rational.ZERO, Rational.parse(stretch)),
            new Vector(shift, shift));
    PiecewiseMap map = Provers.bcnf("1.35 0.2 -1.4 2").maps().single().orElseThrow();
    Problem moved = Provers.problem(map.inCoordinates(change));

    assertThat(vertices(proof(moved, SHORT))).isLessThan(vertices(proof(moved, FULL)));
  }

  private static int vertices(Proof proof) {
    return proof.certificate().orElseThrow().cells().stream()
        .mapToInt(cell -> cell.polygon().size())
        .sum();
  }
}
