package crease.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import crease.base.BadInputException;
import crease.base.Workers;
import crease.cycles.internal.affine.Pieces;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleFinderTest {
  private static final Workers WORKERS = new Workers(2);
  private static final ParameterBox NONE = new ParameterBox(Map.of());

  private static CycleList cycles(String formulas, int maxPeriod) {
    MapFamily family = new FormulaFamily("test", "", formulas);
    return CycleFinder.of(family, ParameterBox.of(family, List.of())).upTo(maxPeriod, WORKERS);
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
        // |det(A^n - I)| points have a period that divides n.
        "x' = mod(2*x + y, 1); y' = mod(x + y, 1) | 1 2 5 10 24",
        "x' = mod(2*x + y, 1e-9); y' = mod(x + y, 1e-9) | 1 2 5",
        "x' = mod(2*x + y, 2*pi); y' = mod(x + y, 2*pi) | 1 2 5",
        "x' = mod(2*x + pi, 2*pi) - pi | 1 1 2 3",
        // A cycle for each Lyndon word; where 1 is not a point, one fixed point less.
        "x' = 2*min(x, 1 - x) | 2 1 2 3 6 9",
        "x' = mod(2*x, 1) | 1 1 2 3 6 9",
        "x' = 2*x - floor(2*x) | 1 1 2 3",
        "x' = 1e6 + mod(3*x, 1) | 2 3 8",
        "x' = mod(2*x, 1); y' = (y + floor(2*x))/2 | 1 1 2 3",
        "x' = if(x < 1/2, 2*x, 2*x - 1) | 2 1 2 3",
        // The slope is above the golden ratio, and below 1.72, where a third pair of period 5 is
        // born.
        "x' = sqrt(2.7)*min(x, 1 - x) | 2 1 2 1 2",
        // Only the side that the formula takes on a border has the fixed point.
        "x' = if(x <= 0, x/2, x + 1) | 1 0",
        "x' = if(x < 0, x/2, x + 1) | 0 0",
        "x' = x/2 - sign(x) | 1 1 0",
        // x = 3x - floor(x) at 0 and -1/2; the bound comes from the inverse.
        "x' = 3*x - floor(x) | 2 0"
      })
  void countsEveryCycleOfTheFormulasAsWritten(String formulas, String expected) {
    CycleList list = cycles(formulas, expected.split(" ", -1).length);

    assertThat(counts(list)).isEqualTo(expected);
    assertThat(list.undecided()).isEmpty();
    assertThat(list.limits()).isEmpty();
  }

  @Test
  void agreesWithThePlanarArithmeticOnRandomMaps() {
    Random random = new Random(14);
    for (int trial = 0; trial < 12; trial++) {
      List<String> p = random.ints(4, -200, 200).mapToObj(n -> n + "/101").toList();
      String formulas =
          "x' = if(x <= 0, %s, %s)*x + y + 1; y' = -if(x <= 0, %s, %s)*x"
              .formatted(p.get(0), p.get(2), p.get(1), p.get(3));

      assertThat(cycles(formulas, 7).cycles().stream().map(PeriodicOrbit::fields))
          .as(formulas)
          .containsExactlyElementsOf(
              Census.upTo(7, Maps.bcnf(String.join(" ", p) + " 1"), WORKERS).cycles().stream()
                  .map(Cycle::fields)
                  .toList());
    }
  }

  @Test
  void enclosesIrrationalCoefficients() {
    CycleList list = cycles("x' = 1 - sqrt(3)*abs(x) + y; y' = x/2", 7);
    String[] ends = list.cycles().get(1).exactStart().get(0).split(":", -1);

    assertThat(list.undecided()).isEmpty();
    assertThat(counts(list))
        .isEqualTo(counts(cycles("x' = 1 - 1.7320508*abs(x) + y; y' = x/2", 7)));
    // The fixed point has x = 1 / (sqrt 3 + 1/2), so (1/x - 1/2)^2 = 3.
    assertThat(Stream.of(ends).map(Rational::parse))
        .map(x -> Rational.ONE.over(x).minus(Rational.of(1, 2)).pow(2).isAbove(Rational.of(3)))
        .containsExactly(true, false);
  }

  @Test
  void leavesUndecidedWhatOnlyAnIdentityWouldSettle() {
    // The fixed point is 1, just on the border, and a third of a turn has period 3 everywhere.
    CycleList border = cycles("x' = if(x < 1, x/2 + sqrt(2)^2/4, x + 1)", 1);
    CycleList turn = cycles("t = 2*pi/3; x' = cos(t)*x - sin(t)*y; y' = sin(t)*x + cos(t)*y", 3);

    assertThat(border.cycles()).isEmpty();
    assertThat(border.undecided()).map(UndecidedWord::spelling).containsExactly("L");
    assertThat(turn.cycles()).map(PeriodicOrbit::stability).containsExactly(Stability.UNDECIDED);
    assertThat(turn.undecided()).map(UndecidedWord::period).containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x' = y; y' = z; z' = x/8 + 1 | STABLE",
        "x' = y; y' = z; z' = 8*x + 1 | REPELLING",
        "x' = 2*x + y; y' = x + y; z' = z/2 + w; w' = 2*w | SADDLE",
        "x' = -y + 1; y' = x; z' = z/2 | NONHYPERBOLIC",
        "x' = abs(x)/2 + y/4; y' = z/4; z' = max(x, 0)/4 | STABLE",
        "x' = max(x/2, 2*x) | UNDECIDED"
      })
  void decidesStabilityInAnyDimension(String formulas, Stability expected) {
    assertThat(cycles(formulas, 1).cycles())
        .map(PeriodicOrbit::stability)
        .containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x' = mod(x + 1/3, 1) | 3 | 1",
        "x' = y; y' = z; z' = x | 3 | 3",
        "x' = if(0 <= x <= 0, x, 2*x + 5*sign(x)) | 1 | 0",
        "x' = x + sqrt(2) | 1 | -1"
      })
  void measuresTheCyclesOfAWordWithAMultiplierOfOne(String formulas, int period, int dimension) {
    assertThat(
            cycles(formulas, period).degenerate().stream().filter(word -> word.period() == period))
        .map(DegenerateWord::dimension)
        .contains(dimension);
  }

  @Test
  void namesTheRegionWhereCyclesAreEndless() {
    // On this cylinder (1/2, k) is fixed for every whole k.
    MapFamily family = new FormulaFamily("test", "", "v = y + x - 1/2; x' = mod(x + v, 1); y' = v");
    List<Interval> box =
        List.of(
            new Interval(Rational.ZERO, Rational.ONE), new Interval(Rational.ZERO, Rational.of(3)));

    assertThat(CycleFinder.of(family, NONE).upTo(1, WORKERS).limits()).isPresent();
    assertThat(CycleFinder.within(box, family, NONE).upTo(1, WORKERS).cycles())
        .flatMap(PeriodicOrbit::shortPoints)
        .containsExactly("(0.5, 0)", "(0.5, 1)", "(0.5, 2)", "(0.5, 3)");
  }

  @Test
  void hasNoAffinePiecesForANonlinearMap() {
    assertThatThrownBy(() -> cycles("x' = 1 - 1.4*x^2 + y; y' = 0.3*x", 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'x^2' is nonlinear");
  }

  @Test
  void aRepeatedIrrationalMultiplierKeepsItsDigits() {
    String copies =
        IntStream.range(0, 12)
            .mapToObj(i -> "x%s' = 1 + x%<s*sqrt(1/2)".formatted(i))
            .collect(Collectors.joining("; "));

    assertThat(cycles(copies, 1).cycles().get(0).roots())
        .map(Multipliers.Root::toShortString)
        .hasSize(12)
        .containsOnly("0.7071068");
  }

  /** Each step multiplies areas by -1e-9. */
  @Test
  void aTinyIrrationalMultiplierIsNotLost() {
    assertThat(cycles("x' = 1 - sqrt(3)*abs(x) + y; y' = x/1e9", 8).cycles())
        .hasSizeGreaterThan(10)
        .allSatisfy(
            cycle ->
                assertThat(
                        cycle
                            .roots()
                            .get(0)
                            .real()
                            .multiply(cycle.roots().get(1).real())
                            .doubleValue())
                    .isCloseTo(Math.pow(-1e-9, cycle.period()), withinPercentage(1e-9)));
  }

  /** Any of 100 pieces may follow any other, and 200 words are allowed. */
  @Test
  void aNarrowLevelCannotBeFollowedByAHugeOne() {
    MapFamily family = new FormulaFamily("test", "", "x' = mod(100*x, 1)");
    GeneralPrefix root = GeneralPrefix.empty(Pieces.of(family, NONE, Optional.empty()));

    assertThatThrownBy(() -> new WordTree<>(root, 200).upTo(2, WORKERS))
        .hasMessageContaining("ask for a period of at most 1");
  }
}
