package crease.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Condition 5, on the certificates that {@link CheckerTest} describes and on one that collapses.
 */
class SpreadingTest {
  private static final Sample TENT = Sample.named("tent");
  private static final String REPAID = "repays every cut";

  private static String ground(Sample sample) {
    Judgement judgement = Checker.judge(sample.read());
    assertThat(judgement).isInstanceOf(Judgement.Chaos.class);
    return ((Judgement.Chaos) judgement).ground();
  }

  @ParameterizedTest
  @CsvSource({
    "point, does not fold",
    "box, does not fold",
    "tent, one coordinate",
    "swap, " + REPAID,
    "area, " + REPAID
  })
  void eachKindOfMapMeetsItsOwnTest(String name, String test) {
    assertThat(ground(Sample.named(name))).contains(test);
  }

  /** Its areas grow by 1.12 a step, and every orbit tends to the origin. */
  @Test
  void aCollapseIsValidAndShowsTheExponentAlone() {
    Certificate collapse = Sample.named("collapse").read();

    assertThat(Checker.flaw(collapse)).isEmpty();
    assertThat(Checker.judge(collapse)).isInstanceOf(Judgement.Exponent.class);
  }

  @Test
  void anInvalidCertificateIsJudgedSo() {
    assertThat(Checker.judge(TENT.with("rate", "'1.6'").read()))
        .isInstanceOf(Judgement.Invalid.class);
  }

  @ParameterizedTest
  @CsvSource({
    "a jump, -1.5 0 1.000000000000000000001 0 0.5 0",
    "a jump for one map of the hull, -1.5 0 1 0 0.5 0; -1.5 0 1.01 0 0.5 0"
  })
  void aTentThatIsNotContinuousNeedsBranches(String change, String maps) {
    assertThat(ground(TENT.withRows("pieces.1.maps", maps))).contains(REPAID);
  }

  @Test
  void soDoesOneWhoseDomainsOverlap() {
    assertThat(ground(TENT.withRows("pieces.1.domain", "1 0 0.001"))).contains(REPAID);
  }

  @Test
  void aFoldThatTurnsItsBorderHasMoreThanOneCoordinate() {
    Sample coupled =
        TENT.withRows("pieces.0.maps", "1.5 0.01 1 0 0.5 0")
            .withRows("pieces.1.maps", "-1.5 0.01 1 0 0.5 0")
            .with("rate", "'1.4'");

    assertThat(ground(coupled)).contains(REPAID);
  }

  /**
   * In an overlap that holds the fixed point 0.4, each step may halve a set and stretch it by 1.5.
   */
  @Test
  void aBorderOnAFixedPointIsNeverRepaid() {
    Sample twice =
        TENT.with("pieces.2", "{'name': 'again'}")
            .withRows("pieces.2.domain", "1 0 -0.4")
            .withRows("pieces.2.maps", "-1.5 0 1.01 0 0.5 0")
            .with("cells.0.next", "[0, 1, 2]")
            .with("cells.1.next", "[0, 1, 2]")
            .with("cells.2", "{'piece': 2, 'next': [0, 1, 2]}")
            .withRows("cells.2.polygon", "0.3 -1; 1.1 -1; 1.1 1; 0.3 1")
            .withRows("cells.2.rays", "1 1; 1 -1");

    assertThat(Checker.judge(twice.read()))
        .isInstanceOfSatisfying(
            Judgement.Exponent.class,
            only -> assertThat(only.cause()).contains("meet the borders"));
  }

  @Test
  void theSpellingOfANumberDoesNotMatter() {
    Sample jump = TENT.withRows("pieces.1.maps", "-1.5 0 1.01 0 0.5 0");

    assertThat(ground(jump.with("pieces.1.maps.0.4", "'0.5" + "0".repeat(2000) + "'")))
        .isEqualTo(ground(jump));
  }

  /**
   * This rotation repays a cut after ln 2 / ln 1.002 = 347 steps. An offset of 1e-9900 changes no
   * cut, but an image with numbers so long costs 4 x 65^2, and 2,000,000 pays for only 118.
   */
  @Test
  void longNumbersInAMapUseUpTheWork() {
    Sample rotation =
        TENT.withRows("pieces.0.maps", "1.002 0 1 0 0.5 0")
            .withRows("pieces.1.maps", "1.002 0 -0.618 0 0.5 0")
            .with("rate", "'1.002'");

    assertThat(ground(rotation)).contains(REPAID);
    assertThat(Checker.judge(rotation.with("pieces.1.maps.0.5", "'1e-9900'").read()))
        .isInstanceOfSatisfying(
            Judgement.Exponent.class, only -> assertThat(only.cause()).contains("limit on work"));
  }

  @Test
  void aGainIsTheLeastOverTheMatrices() {
    List<Matrix> matrices = List.of(Matrix.of(3, 0, 0, 1), Matrix.of(5, 0, 0, 1));
    ConeGauge.Rays unit = new ConeGauge.Rays(Vector.of(1, 1), Vector.of(1, -1));
    ConeGauge.Rays doubled = new ConeGauge.Rays(Vector.of(2, -2), Vector.of(2, 2));

    assertThat(new ConeGauge(Rational.ONE, List.of(unit, doubled)).gain(0, 1, matrices))
        .isEqualTo(Rational.of(3, 2));
    assertThat(
            new AreaGauge(Rational.ONE, List.of(Rational.of(2), Rational.of(7)))
                .gain(0, 1, matrices))
        .isEqualTo(Rational.of(21, 2));
  }
}
