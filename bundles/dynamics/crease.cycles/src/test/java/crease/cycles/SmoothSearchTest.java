package crease.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.base.Workers;
import crease.cycles.UndecidedWord.Doubt;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmoothSearchTest {
  private static final Workers WORKERS = new Workers(1);
  private static final ParameterBox NONE = new ParameterBox(Map.of());

  private static CycleSearch search(String formulas) {
    MapFamily family = new FormulaFamily("test", "", formulas);
    return CycleSearch.of(family, ParameterBox.of(family, List.of()));
  }

  private static CycleList cycles(String formulas, int maxPeriod) {
    return search(formulas).upTo(maxPeriod, WORKERS);
  }

  private static String counts(CycleList list) {
    return IntStream.rangeClosed(1, list.maxPeriod())
        .mapToObj(n -> list.cycles().stream().filter(cycle -> cycle.period() == n).count())
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // As published for the Henon map, wherever it is put and in whatever units.
        "x' = 1 - 1.4*x^2 + y; y' = 0.3*x | 2 1 0 1 0 2 4 7 6 10",
        "x' = 1001 - 1.4*(x - 1000)^2 + 1e6*y; y' = 0.3e-6*(x - 1000) | 2 1 0 1 0 2 4 7",
        // A cycle for each Lyndon word of two letters, with an attractor and with none.
        "x' = 4*x*(1 - x) | 2 1 2 3 6 9 18 30",
        "x' = 4*x*(1 - 1e6*x) | 2 1 2 3 6 9",
        "x' = 1e5 + 4.5*(x - 1e5)*(1e5 + 1 - x) | 2 1 2 3 6 9",
        "x' = 5*x*(1 - 1e-9*x) | 2 1 2 3 6 9",
        "x' = 1 - 7*x^2 + 0.3*y + 0.1*z; y' = x; z' = y | 2 1 2 3 6",
        // Of three letters, for Chebyshev's cubic; and of two, but for the fixed point on a jump.
        "x' = 4*x^3 - 3*x | 3 3 8 18",
        "x' = mod(2*x + 0.1*sin(2*pi*x), 1) | 0 1 2 3 6",
        // The cycle of period 2 is born at 3, and that of period 3 at 1 + sqrt(8).
        "x' = 3*x*(1 - x) | 2 0 0 0",
        "x' = 3.000001*x*(1 - x) | 2 1 0 0",
        "x' = 3.828427*x*(1 - x) | 2 1 0",
        "x' = 3.828428*x*(1 - x) | 2 1 2",
        // Two fixed points 2e-7 apart, and none, although doubles see one.
        "x' = x + x^2 - 1e-14 | 2 0",
        "x' = x + x^2 + 1e-20 | 0 0",
        // The fixed point 1/2 of the first branch is not in it, and a term that cancels has no
        // value.
        "x' = if(x < 0.4, 2*x^2, x^2 + 2) | 1 0",
        "x' = x/2 + x^3 + 0*log(x - 1) | 0 0"
      })
  void findsTheKnownCyclesOnceEach(String formulas, String expected) {
    CycleList list = cycles(formulas, expected.split(" ", -1).length);

    assertThat(counts(list)).isEqualTo(expected);
    assertThat(list.isNumerical()).isTrue();
    assertThat(list.cutShort()).isEmpty();
  }

  /** A term that is written as nonlinear, but is 0, sends a map the numerical way. */
  @Test
  void agreesWithTheExactWordsOfRandomMaps() {
    Random random = new Random(16);
    for (int trial = 0; trial < 3; trial++) {
      List<String> p = random.ints(4, -200, 200).mapToObj(n -> n + "/101").toList();
      String formulas =
          "x' = if(x <= 0, %s, %s)*x + y + 1; y' = -if(x <= 0, %s, %s)*x + z/4; z' = x/8"
              .formatted(p.toArray());

      assertThat(described(cycles(formulas + " + x*y - y*x", 5)))
          .as(formulas)
          .isEqualTo(described(cycles(formulas, 5)));
    }
  }

  private static List<List<Object>> described(CycleList list) {
    return list.cycles().stream()
        .map(
            c ->
                List.<Object>of(c.spelling(), c.stability(), c.shortPoints(), c.shortMultipliers()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x' = if(x > 0, x^2/2, 1) | BORDER",
        "x' = mod(x/2 + x^2/4, 1) | BORDER",
        "x' = if(x^2 + y^2 < 1, 1, 5); y' = y/2 | BORDER",
        "x' = x + x^2 | MULTIPLIER",
        "x' = sqrt(x)/2 + 3*x | FORMULA",
        "x' = x*x/x/2 | FORMULA"
      })
  void listsApartWhatItCannotProve(String formulas, Doubt doubt) {
    CycleList list = cycles(formulas, 2);

    // Each is at 0 or at 1, and the true cycles of these maps lie farther out.
    assertThat(list.cycles())
        .noneMatch(cycle -> cycle.coordinates().get(0).get(0).abs().isBelow(Rational.of(2)));
    assertThat(list.undecided()).map(UndecidedWord::doubt).containsOnly(doubt);
  }

  /** Every orbit of Lyness's map has period 5. */
  @Test
  void provesNoCycleOfAContinuum() {
    CycleList list = cycles("x' = y; y' = (1 + y)/x", 5);

    assertThat(counts(list)).isEqualTo("2 0 0 0 0");
    assertThat(list.cutShort()).containsExactly(5);
  }

  /** The multipliers at 0 are those of the linear terms, with the slope of the ripple. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x' = 0.999999*x + x^2 | STABLE",
        "x' = -1.000001*x + x^2 | REPELLING",
        "x' = -x + x^2 | UNDECIDED",
        "x' = 2*x - 1.5e-9*sin(1e9*x) | STABLE",
        "x' = x/2 + 1e-9*sin(1e9*x) | REPELLING",
        "x' = y + x^2; y' = -x + y | NONHYPERBOLIC",
        "x' = y; y' = z; z' = x/8 + y*z | STABLE",
        "x' = 1e9*x + y; y' = x + y/2 + x*y | SADDLE"
      })
  void decidesStabilityFromEnclosedDerivatives(String formulas, Stability expected) {
    assertThat(cycles(formulas, 1).cycles())
        .filteredOn(cycle -> cycle.coordinates().get(0).stream().allMatch(v -> v.signum() == 0))
        .map(PeriodicOrbit::stability)
        .containsExactly(expected);
  }

  /**
   * A term that is 0 again. Each step on the right stretches by 3000, so the enclosed product of
   * the derivatives keeps no digit of the small multipliers.
   */
  @Test
  void aHugeMultiplierDoesNotHideTheStability() {
    String formulas = "x' = if(x < 0, 0.9, -3000)*x + y + 1; y' = 0.7*z - 0.3*x; z' = 0.1*x";

    assertThat(described(cycles(formulas + " + x*y - y*x", 5)))
        .hasSizeGreaterThan(5)
        .isEqualTo(described(cycles(formulas, 5)));
  }

  /** The cycle of period 2 has the multiplier 4 + 2r - r^2, which here is 0, at x = 1/2. */
  @Test
  void enclosesTheCycleOfAnIrrationalParameter() {
    PeriodicOrbit cycle = cycles("r = 1 + sqrt(5); x' = r*x*(1 - x)", 2).cycles().get(2);

    assertThat(Stream.of(cycle.exactStart().get(0).split(":", -1)).map(Rational::parse))
        .map(end -> end.compareTo(Rational.of(1, 2)))
        .containsExactly(-1, 1);
    assertThat(cycle.shortPoints()).containsExactly("0.5", "0.809017");
    assertThat(cycle.shortMultipliers()).isEqualTo("0");
    assertThat(cycle.isStable()).isTrue();
  }

  /** A turn by 1/67 of the circle, whose points are drawn to the radius 1 and to 67 angles. */
  @Test
  void provesALongCycleOnceFromRoughAndRepeatedGuesses() {
    List<List<Rational>> round =
        IntStream.range(0, 67)
            .mapToObj(k -> 2 * Math.PI * k / 67)
            .map(t -> List.of(decimal(1.001 * Math.cos(t)), decimal(Math.sin(t))))
            .toList();
    List<List<Rational>> twice = Stream.concat(round.stream(), round.stream()).toList();
    CycleSearch search =
        search(
            "t = 2*pi/67 - sin(67*atan(y/x))*sign(x)/5000; s = (1 + 1/sqrt(x^2 + y^2))/2;"
                + " x' = s*(cos(t)*x - sin(t)*y); y' = s*(sin(t)*x + cos(t)*y)");

    List<PeriodicOrbit> stable = search.stable(List.of(twice, round), 0, 0);

    assertThat(stable).map(PeriodicOrbit::period).containsExactly(67);
    assertThat(stable.get(0).roots().get(0).real().doubleValue())
        .isCloseTo(Math.pow(1 - 67 / 5000.0, 67), within(1e-10));
  }

  private static Rational decimal(double value) {
    return Rational.of(BigDecimal.valueOf(value));
  }

  @Test
  void spellsWordsAcrossACurvedBorder() {
    CycleList list = cycles("x' = if(x^3 > 1/8, 2 - 2*x, 2*x) + 1/100", 3);

    assertThat(list.cycles())
        .map(PeriodicOrbit::spelling)
        .containsExactly("L", "R", "LR", "LLR", "LRR");
    assertThat(list.legend())
        .map(piece -> piece.get("where"))
        .containsExactly("1/8 > x^3", "1/8 < x^3");
  }

  /** The fixed points are the multiples of pi. */
  @Test
  void keepsToARegionWhereCyclesAreEndless() {
    MapFamily family = new FormulaFamily("test", "", "x' = x + sin(x)");
    List<Interval> box = List.of(new Interval(Rational.ZERO, Rational.of(7)));

    assertThat(CycleSearch.of(family, NONE).upTo(1, WORKERS).limits()).isPresent();
    assertThat(CycleSearch.within(box, family, NONE).upTo(1, WORKERS).cycles())
        .flatMap(PeriodicOrbit::shortPoints)
        .containsExactly("0", "3.141593", "6.283185");
    assertThatThrownBy(() -> CycleSearch.within(List.of(box.get(0), box.get(0)), family, NONE))
        .hasMessageContaining("one range for each variable: x");
  }
}
