package crease.entropy.internal.upper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.certificate.entropy.upper.UpperBound;
import crease.exact.Rational;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each bound passes the check, and lies a little above an entropy that is known. */
class UpperSearchTest {
  private static final String TENT = "x' = 1 - s*abs(x)";
  private static final String LOZI = "x' = 1 - a*abs(x) + y; y' = b*x";

  @ParameterizedTest
  @CsvSource({"1.5, 1.5", "2, 2", "1.01, 1.01", "sqrt(2), 1.41421356", "1.4:1.5, 1.5"})
  void tentMapsHaveTheLogarithmOfTheirSlope(String slope, double greatest) {
    assertNear(Case.of(TENT, "s=" + slope, "-1.2:1.4"), Math.log(greatest), 0.001);
  }

  @Test
  void theLoziMapWhateverItsUnits() {
    // Slabs prove 0.4999 from below.
    assertNear(Case.of(LOZI, "a=1.7 b=0.5", "-2:2 -1:1"), 0.4999, 0.003);
    String moved = "x' = 4e6 - 1.7*abs(x - 3e6) + 1e9*y; y' = 0.5e-9*(x - 3e6)";
    assertNear(Case.of(moved, "", "1e6:5e6 -1e-3:1e-3"), 0.4999, 0.003);
  }

  @Test
  void theCatMapDoesNotJumpAmongItsCorners() {
    Case cat = Case.of("x' = mod(2*x + y, 1); y' = mod(x + y, 1)", "", "-0.25:1.25 -0.25:1.25");
    assertNear(cat, Math.log((3 + Math.sqrt(5)) / 2), 0.1);
  }

  @Test
  void entropiesOfIndependentVariablesAdd() {
    Case both = Case.of("x' = 1 - 1.5*abs(x); y' = mod(2*y, 1)", "", "-1:1.4 0:1");
    assertNear(both, Math.log(3), 0.05);
  }

  @Test
  void entropyThatLivesOnABorderCounts() {
    Case onTheLine = Case.of("x' = x/2; y' = (1 - abs(sign(x)))*mod(3*y, 1)", "", "-1:1 0:1");
    assertNear(onTheLine, Math.log(3), 0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "x' = 1 - 0.9*abs(x) + y; y' = 0.3*x, -2:2 -1:1",
    "x' = x + 1, -0.4:0.4",
    "x' = x^2 + 1; y' = x*y, -1:1.5 -1:1",
    "x' = 3.2*x*(1 - x), -0.2:1"
  })
  void orderHasTheRateOne(String formulas, String region) {
    Case order = Case.of(formulas, "", region);
    UpperSearch search = order.searchedTo(-1);
    UpperBound bound = search.bound().orElseThrow();
    assertThat(bound.rate()).isEqualTo(Rational.ONE);
    assertThat(order.fault(bound)).isEmpty();
    assertThat(search.refine()).isFalse();
  }

  @Test
  void theLogisticMapIsCutWhereItTurns() {
    // The least root of the kneading determinant is exp(-0.468147).
    assertNear(Case.of("x' = 3.8*x*(1 - x)", "", "0:1.15"), 0.468147, 0.012);
  }

  @Test
  void aSmoothHorseshoeHasTwoLetters() {
    assertNear(Case.of("x' = 1 - 6*x^2 + y; y' = 0.3*x", "", "-1:1 -0.4:0.4"), Math.log(2), 0.001);
  }

  @Test
  void theLoziMapInCurvedCoordinates() {
    // The Lozi map has the variables u and y. Here y comes first.
    String curved = "u = x - y^2/4; y' = 0.5*u; x' = 1 - 1.7*abs(u) + y + y'^2/4";
    assertNear(Case.of(curved, "", "-1:1 -2:2"), 0.4999, 0.02);
  }

  @Test
  void endlessPiecesGiveNoBound() {
    UpperSearch search = Case.of("x' = mod(1/x, 1)", "", "-0.2:1.2").searchedTo(0);
    assertThat(search.bound()).isEmpty();
    assertThat(search.estimate()).isEmpty();
    assertThat(search.obstacle()).contains("no end");
  }

  @Test
  void twoSearchesAgree() {
    Case lozi = Case.of(LOZI, "a=1.7 b=0.5", "-2:2 -1:1");
    assertThat(lozi.searchedTo(0.51).bound()).isPresent().isEqualTo(lozi.searchedTo(0.51).bound());
  }

  @Test
  void anInterruptStopsIt() {
    Case tent = Case.of(TENT, "s=1.5", "-1:1.4");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> tent.searchedTo(0)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static void assertNear(Case maps, double entropy, double gap) {
    UpperBound bound = maps.searchedTo(entropy + 0.9 * gap).bound().orElseThrow();
    assertThat(Math.log(bound.rate().toDouble())).isBetween(entropy, entropy + gap);
    assertThat(maps.fault(bound)).isEmpty();
  }
}
