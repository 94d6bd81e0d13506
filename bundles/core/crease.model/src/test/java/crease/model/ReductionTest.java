package crease.model;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionTest {
  private static final NormalForm FORM = form("1");

  private static NormalForm form(String mu) {
    return new NormalForm(
        Rational.of(27, 20),
        Rational.of(1, 5),
        Rational.of(-7, 5),
        Rational.of(2),
        Rational.parse(mu));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0.3", "1e300", "1e-300"})
  void aPositiveMuIsScaledAway(String mu) {
    assertThat(Reduction.of(form(mu).map())).isEqualTo(new Reduction.Reduced(FORM, over(mu), 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "-1e300", "-1e-300"})
  void aNegativeMuSwapsTheSides(String mu) {
    NormalForm swapped =
        new NormalForm(FORM.tauR(), FORM.deltaR(), FORM.tauL(), FORM.deltaL(), Rational.ONE);
    assertThat(Reduction.of(form(mu).map())).isEqualTo(new Reduction.Reduced(swapped, over(mu), 1));
  }

  private static AffineMap over(String mu) {
    Rational scale = Rational.ONE.over(Rational.parse(mu));
    return AffineMap.of(new Matrix(scale, Rational.ZERO, Rational.ZERO, scale), Vector.of(0, 0));
  }

  @Test
  void anyChangeOfCoordinatesIsUndone() {
    for (Matrix linear : List.of(Matrix.of(2, 1, 1, 3), Matrix.of(0, 1, 1, 0))) {
      AffineMap change = AffineMap.of(linear, Vector.of(5, -7));
      assertThat(Reduction.of(FORM.map().inCoordinates(change)))
          .isEqualTo(new Reduction.Reduced(FORM, change.inverse(), 0));
    }
  }

  @Test
  void saysWhyThereIsNoNormalForm() {
    Piece right = FORM.map().pieces().get(1);
    Piece jump = new Piece("L", List.of(NormalForm.LEFT), form("2").left());
    Piece apart = new Piece("L", List.of(HalfPlane.of(-1, 0, -1)), FORM.left());
    AffineMap diagonal = AffineMap.of(Matrix.of(2, 0, 0, 3), Vector.of(1, 0));
    assertThat(reason(form("0").map().pieces())).contains("mu is 0");
    assertThat(reason(List.of(right))).contains("two half-planes");
    assertThat(reason(List.of(jump, right))).contains("not continuous");
    assertThat(reason(List.of(apart, right))).contains("do not meet in one line");
    assertThat(reason(List.of(jump, new Piece("R", right.domain(), diagonal))))
        .contains("parallel to its own preimage");
  }

  private static String reason(List<Piece> pieces) {
    return ((Reduction.Irreducible) Reduction.of(new PiecewiseMap(pieces))).reason();
  }
}
