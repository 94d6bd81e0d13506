package crease.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Certificates for (s x mod 1, y/2), whose images end exactly on the border x = 0. */
class GrazingTest {
  private static final Rational ZERO = Rational.ZERO;

  /** Each cell is the rectangle [-0.1, 1.1] x [-1, 1]. Piece k is where s x lies in [k, k + 1]. */
  private static Certificate sawtooth(String slope, List<HalfPlane> within, int... floors) {
    Rational s = Rational.parse(slope);
    List<Integer> next = IntStream.range(0, floors.length).boxed().toList();
    List<Point> rectangle =
        List.of(
            Point.of(-1, -10, 10),
            Point.of(11, -10, 10),
            Point.of(11, 10, 10),
            Point.of(-1, 10, 10));
    List<Certificate.Piece> pieces = new ArrayList<>();
    for (int k : floors) {
      List<HalfPlane> domain =
          List.of(
              HalfPlane.of(s, ZERO, Rational.of(-k)),
              HalfPlane.of(s.negate(), ZERO, Rational.of(k + 1L)));
      AffineMap map = AffineMap.of(s, ZERO, Rational.of(-k), ZERO, Rational.of(1, 2), ZERO);
      pieces.add(new Certificate.Piece("k" + k, domain, List.of(map)));
    }
    ConeGauge.Rays rays = new ConeGauge.Rays(Vector.of(1, 1), Vector.of(1, -1));
    return new Certificate(
        "sawtooth",
        Map.of(),
        pieces,
        next.stream().map(piece -> new Cell(piece, rectangle, next)).toList(),
        new ConeGauge(s, Collections.nCopies(floors.length, rays)),
        Optional.of("x' = mod(" + slope + "*x, 1); y' = y/2"),
        within);
  }

  private static Certificate doubling(HalfPlane... within) {
    return sawtooth("2", List.of(within), -1, 0, 1, 2);
  }

  /** A cut at the fixed point would take back all that a step gains, but none is made there. */
  @Test
  void aBorderThatImagesOnlyTouchMakesNoCut() {
    assertThat(Checker.judge(doubling()))
        .isInstanceOfSatisfying(
            Judgement.Chaos.class, chaos -> assertThat(chaos.ground()).contains("truly crosses"));
  }

  /** With the piece at the fixed point listed twice, each step there costs 2/1.5. */
  @Test
  void aCutThatHasSizeOnBothSidesStillCounts() {
    assertThat(Checker.judge(sawtooth("1.5", List.of(), -1, 0, 1)))
        .isInstanceOf(Judgement.Chaos.class);
    assertThat(Checker.judge(sawtooth("1.5", List.of(), -1, 0, 0, 1)))
        .isInstanceOf(Judgement.Exponent.class);
  }

  @Test
  void theImagesMustBeStrictlyWithinTheRegionThatIsVouchedFor() {
    assertThat(Checker.flaw(doubling(HalfPlane.of(1000, 0, 1)))).isEmpty();
    assertThat(Checker.flaw(doubling(HalfPlane.of(1, 0, 0))))
        .hasValueSatisfying(flaw -> assertThat(flaw.condition()).isEqualTo(2));
  }

  @Test
  void theFormulasAndTheRegionAreWrittenAndReadBack() {
    Certificate written = doubling(HalfPlane.of(1000, 0, 1));

    assertThat(CertificateReader.read(CertificateWriter.line(written))).isEqualTo(written);
  }
}
