package crease.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each condition is broken alone, in one of two certificates that can be checked by hand.
 *
 * <p>The tent is (1 - 1.5|x|, y/2). Its bodies are [-0.7, 0] and [0, 1.1] times [-1, 1], and their
 * images [-0.05, 1] and [-0.65, 1] times [-0.5, 0.5]. The rays (1, 1) and (1, -1) grow by just 1.5.
 * The swap is (0.9 y, 1 - 1.8|x|), whose determinants are -1.62 and 1.62.
 */
class CheckerTest {
  private static final Sample TENT = Sample.named("tent");
  private static final Sample SWAP = Sample.named("swap");
  private static final String HAIR = "0".repeat(40) + "1";

  private static void assertValid(Sample sample) {
    assertThat(Checker.flaw(sample.read())).isEmpty();
  }

  private static void assertFlaw(Sample sample, String place, String cause) {
    assertThat(Checker.flaw(sample.read()).map(Flaw::toString).orElse("valid"))
        .startsWith(place + ":")
        .contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"point", "box", "area", "tent", "swap"})
  void acceptsTrueCertificates(String name) {
    assertValid(Sample.named(name));
  }

  @Test
  void thereIsACell() {
    assertFlaw(TENT.with("cells", "[]"), "condition 1", "no cell");
  }

  @ParameterizedTest
  @CsvSource({
    "clockwise, -0.1 1; 1.1 1; 1.1 -1; -0.1 -1",
    "a vertex on a side, -0.1 -1; 0.5 -1; 1.1 -1; 1.1 1; -0.1 1",
    "a dent, -0.1 -1; 0.5 -0.9; 1.1 -1; 1.1 1; -0.1 1",
    "a vertex twice, -0.1 -1; 1.1 -1; 1.1 -1; 1.1 1; -0.1 1",
    "closed by its first vertex, -0.1 -1; 1.1 -1; 1.1 1; -0.1 1; -0.1 -1",
    "twice round, -0.1 -1; 1.1 -1; 1.1 1; -0.1 1; -0.1 -1; 1.1 -1; 1.1 1; -0.1 1",
    "a star that only turns left, -0.1 -1; 1.1 1; -0.1 1; 1.1 -1; 0.5 1.1",
    "crossed, -0.1 -1; 1.1 1; 1.1 -1; -0.1 1",
    "a segment, -0.1 -1; 1.1 1",
    "a point, 1 1"
  })
  void aPolygonIsStrictlyConvexAnticlockwiseAndOnceRound(String fault, String polygon) {
    assertFlaw(TENT.withRows("cells.1.polygon", polygon), "cell 1, condition 1", "polygon");
  }

  @Test
  void aPolygonHasVerticesAndMayStartAtAny() {
    assertFlaw(TENT.with("cells.1.polygon", "[]"), "cell 1, condition 1", "polygon");
    assertValid(TENT.withRows("cells.1.polygon", "1.1 1; -0.1 1; -0.1 -1; 1.1 -1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1 0; 0 -0.5; 0 0.5", "-1 -0.5; 0 0; -1 0.5", "-2 0; -1 0; -1 1"})
  void aBodyHasArea(String polygon) {
    Sample extra = withThirdCell(1, polygon, "[0, 1]");
    assertFlaw(extra, "cell 2, condition 1", "body");
  }

  private static Sample withThirdCell(int piece, String polygon, String next) {
    return TENT.with("cells.2", "{'piece': " + piece + ", 'next': " + next + "}")
        .withRows("cells.2.polygon", polygon)
        .withRows("cells.2.rays", "1 1; 1 -1");
  }

  @Test
  void theDomainsLeaveNoGap() {
    assertFlaw(TENT.withRows("pieces.1.domain", "1 0 -1e-40"), "condition 2", "no domain holds");
  }

  @Test
  void theImagesLieStrictlyInsideTheSquare() {
    assertFlaw(TENT.withRows("pieces.1.domain", "1 0 0; -1 0 1"), "condition 2", "square");
    assertValid(TENT.withRows("pieces.1.domain", "1 0 0; -1 0 1." + HAIR));
  }

  /** The images span 1.65 in x, and reach 0.5 either way in y. */
  @ParameterizedTest
  @CsvSource({
    "0.51, 1.15, true",
    "1.15, 0.51, true",
    "0.51, 1.14, false",
    "0.5, 9, false",
    "9, 0.5, false"
  })
  void anySquareWillDoButNoOblong(String below, String above, boolean valid) {
    String band = "; 0 1 " + below + "; 0 -1 " + above;
    // These maps keep the images as they were, however the band cuts the bodies.
    String maps = "%1$s 0 1 0 0 0.5; %1$s 0 1 0 0 -0.5";
    Sample banded =
        TENT.withRows("pieces.0.domain", "-1 0 0" + band)
            .withRows("pieces.1.domain", "1 0 0" + band)
            .withRows("pieces.0.maps", maps.formatted("1.5"))
            .withRows("pieces.1.maps", maps.formatted("-1.5"));
    assertThat(Checker.flaw(banded.read()).map(Flaw::condition))
        .isEqualTo(valid ? Optional.empty() : Optional.of(2));
  }

  @Test
  void aSquareSlidesSidewaysWhereTheImagesAreTall() {
    List<Point> tall = List.of(Point.of(0, 0), Point.of(1, 10));
    HalfPlane left = HalfPlane.of(1, 0, 1);
    assertThat(Square.obstacle(tall, List.of(List.of(left, HalfPlane.of(-1, 0, 10))))).isEmpty();
    assertThat(Square.obstacle(tall, List.of(List.of(left, HalfPlane.of(-1, 0, 9))))).isPresent();
  }

  @Test
  void nextNamesACellOfThePieceThatIsMet() {
    assertFlaw(TENT.with("cells.1.next.0", "null"), "cell 1, condition 3", "piece 0");
    Sample wide = withThirdCell(1, "-0.7 -1; 1.1 -1; 1.1 1; -0.7 1", "[0, 1]");
    assertValid(wide);
    assertFlaw(wide.with("cells.1.next.0", "2"), "cell 1, condition 3", "piece 0");
  }

  /** The left piece takes x = -2/3 to the switching line. */
  @Test
  void meetingADomainInOnePointCounts() {
    String triangle = "%s 0; -0.5 -0.1; -0.5 0.1";
    assertValid(withThirdCell(0, triangle.formatted("-0." + "6".repeat(40)), "[null, 1]"));
    assertFlaw(
        withThirdCell(0, triangle.formatted("-2/3"), "[null, 1]"),
        "cell 2, condition 3",
        "piece 0");
  }

  @Test
  void anImageLiesInTheInterior() {
    String polygon = "%1$s -1; 0.1 -1; 0.1 1; %1$s 1";
    assertValid(TENT.withRows("cells.0.polygon", polygon.formatted("-0.65" + HAIR)));
    assertFlaw(
        TENT.withRows("cells.0.polygon", polygon.formatted("-0.65")),
        "cell 1, condition 3",
        "not strictly in cell 0");
  }

  @Test
  void aPolygonOverhangsItsDomain() {
    Sample flush = TENT.withRows("cells.1.polygon", "0 -1; 1.1 -1; 1.1 1; 0 1");
    assertFlaw(flush, "cell 0, condition 3", "not strictly in cell 1");
  }

  /** The right piece takes (0, 1.9), on the left body's rim, to (1, 1.71), which is in no cell. */
  @Test
  void onlyTheImagesNeedACellOnBothSidesOfABorder() {
    assertValid(
        TENT.withRows("cells.0.polygon", "-0.7 -1; 0.1 -1; 0.1 1.9; -0.7 1.9")
            .withRows("pieces.1.maps", "-1.5 0 1 0 0.9 0"));
  }

  @Test
  void anImageIsTheHullOverAllMaps() {
    Sample lifted = TENT.with("pieces.1.maps.1", "['-1.5', '0', '1', '0', '0.5', '0.5']");
    assertFlaw(lifted, "cell 1, condition 3", "not strictly in cell 0");

    // Each of these maps alone misses a strip that their hull crosses.
    Sample strip =
        TENT.with("pieces.2", "{'name': 'S'}")
            .withRows("pieces.2.domain", "0 1 0.01; 0 -1 0.01")
            .withRows("pieces.2.maps", "2 0 0 0 0 0")
            .with("cells.0.next.2", "null")
            .with("cells.1.next.2", "null")
            .withRows("pieces.0.maps", "1.5 0 1 0 0.1 0.3")
            .withRows("pieces.1.maps", "-1.5 0 1 0 0.1 -0.3");
    assertValid(strip);
    assertFlaw(
        strip.withRows("pieces.1.maps", "-1.5 0 1 0 0.1 -0.3; -1.5 0 1 0 0.1 0.3"),
        "cell 1, condition 3",
        "piece 2");
  }

  @Test
  void anImageMayBeASegmentOrAPoint() {
    assertValid(TENT.withRows("pieces.0.maps", "1.5 0 1 0 0 0"));
    assertFlaw(TENT.withRows("pieces.0.maps", "1.5 0 1 0 0 1"), "cell 0, condition 3", "cell 0");
    assertFlaw(TENT.withRows("pieces.0.maps", "0 0 1.1 0 0 0"), "cell 0, condition 3", "cell 1");
    assertFlaw(TENT.withRows("pieces.0.maps", "0 0 1 0 0 0"), "cell 0, condition 4", "cone");
  }

  @Test
  void aCellThatIsNamedButNotMetMakesNoEdge() {
    Sample named =
        withThirdCell(0, "-0.6 0; -0.5 -0.1; -0.5 0.1", "[2, 1]")
            .withRows("cells.2.rays", "1 0; 2 0");
    assertValid(named);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0.5", "0", "-1.2"})
  void theRateIsAboveOne(String rate) {
    assertFlaw(TENT.with("rate", "'" + rate + "'"), "condition 4", "rate");
    assertFlaw(SWAP.with("rate", "'" + rate + "'"), "condition 4", "rate");
  }

  @ParameterizedTest
  @CsvSource({
    "1 0; 2 0, not independent",
    "1 1; 0 0, not independent",
    "1 1/3; 1 -1, strictly inside",
    "1 1; 1 -1/3, strictly inside",
    "1 0.3; 1 -1, strictly inside",
    "1.01 1.01; 1 -1, less than the rate"
  })
  void conesMapStrictlyInsideAndGrow(String rays, String cause) {
    assertFlaw(TENT.withRows("cells.1.rays", rays), "cell 0, condition 4", cause);
  }

  @Test
  void raysMayComeInEitherOrderAndPointEitherWay() {
    assertValid(TENT.withRows("cells.1.rays", "-1 1; -1 -1"));
    assertValid(TENT.withRows("cells.1.rays", "1 -1; 1 1"));
  }

  @Test
  void oneSignServesBothRaysAndAllMaps() {
    Sample rays =
        withThirdCell(0, "-0.6 0; -0.5 -0.1; -0.5 0.1", "[null, 1]")
            .withRows("cells.2.rays", "1 1; -1 1");
    assertFlaw(rays, "cell 2, condition 4", "strictly inside");
    String flipped = "1.5 0 -0.65 0 0.5 0";
    assertValid(TENT.withRows("pieces.1.maps", flipped));
    assertFlaw(
        TENT.withRows("pieces.1.maps", flipped + "; -1.5 0 1 0 0.5 0"),
        "cell 1, condition 4",
        "strictly inside");
  }

  @Test
  void everyMapGrowsByTheRate() {
    assertFlaw(TENT.with("rate", "'1.5" + HAIR + "'"), "cell 0, condition 4", "less than");
    Sample slower = TENT.withRows("pieces.1.maps", "-1.5 0 1 0 0.5 0; -1.49 0 1 0 0.5 0");
    assertFlaw(slower, "cell 1, condition 4", "less than");
  }

  @Test
  void weightsArePositive() {
    Sample negative = SWAP.with("cells.0.weight", "'-1'").with("cells.1.weight", "'-1'");
    assertFlaw(negative, "cell 0, condition 4", "not positive");
    assertFlaw(SWAP.with("cells.0.weight", "'0'"), "cell 0, condition 4", "not positive");
    assertFlaw(SWAP.with("cells.1.weight", "'0'"), "cell 0, condition 4", "cell 1, the weight");
  }

  /** 1.62 / 1.2^2 = 1.125. */
  @Test
  void weightedAreaGrowsByTheSquareOfTheRate() {
    assertValid(SWAP.with("cells.1.weight", "'1.125'"));
    assertFlaw(SWAP.with("cells.1.weight", "'1.125" + HAIR + "'"), "cell 1, condition 4", "area");
    assertFlaw(SWAP.with("rate", "'1.28'"), "cell 0, condition 4", "area");
  }

  /** The second maps have determinants 1.62, and -1.44 with a mixed one of 1.53. */
  @ParameterizedTest
  @ValueSource(strings = {"0 0.9 0 -1.8 0 -0.8", "0 -0.8 0 -1.8 0 -0.8"})
  void mixedDeterminantsHaveOneSign(String map) {
    assertValid(SWAP.withRows("pieces.0.maps", map));
    assertFlaw(
        SWAP.withRows("pieces.0.maps", "0 0.9 0 1.8 0 1; " + map),
        "cell 0, condition 4",
        "one sign");
  }

  /** Both determinants are 25, and the mixed one is 15. */
  @Test
  void theLeastMixedDeterminantCounts() {
    List<Matrix> turns = List.of(Matrix.of(5, 0, 0, 5), Matrix.of(3, -4, 4, 3));
    List<Rational> weight = List.of(Rational.ONE);
    assertThat(new AreaGauge(Rational.parse("3.87"), weight).flaw(0, 0, turns, 1)).isEmpty();
    assertThat(new AreaGauge(Rational.parse("3.88"), weight).flaw(0, 0, turns, 1)).isPresent();
  }

  @Test
  void anInterruptStopsTheCheck() {
    Certificate certificate = TENT.read();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Checker.flaw(certificate)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
