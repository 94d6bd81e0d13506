package crease.entropy.internal.upper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.certificate.FormatException;
import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.polytope.Work;
import crease.exact.Rational;
import crease.proof.Hypothesis;
import crease.proof.entropy.upper.Itineraries;
import crease.proof.entropy.upper.UpperCheck;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each condition refuses what is false. */
class UpperCheckTest {
  /** After a step to the right of 0 comes one to the left: the golden mean shift, 1.618034. */
  private static final Case GOLDEN = Case.of("x' = if(x < 0, 2*x + 1, x - 1)", "", "-1:0.99");

  private static final List<String> SIDES = List.of("-", "+");
  private static final List<List<Integer>> NONE = List.of();
  private static final UpperBound.Seam AT_ZERO = new UpperBound.Seam(0, Rational.ZERO);

  @Test
  void theRateMustHoldForTheWordsThatAreLeft() {
    List<List<Integer>> twice = List.of(List.of(1, 1));
    assertThat(GOLDEN.fault(bound("1.61804", SIDES, NONE, twice))).isEmpty();
    assertThat(GOLDEN.fault(bound("1.61803", SIDES, NONE, twice)).orElseThrow()).contains("rate");
  }

  @Test
  void aForbiddenWordMustBeRefuted() {
    assertThat(GOLDEN.fault(bound("1", SIDES, NONE, List.of(List.of(1, 1), List.of(0, 0)))))
        .contains("an orbit may take the forbidden word 1");
  }

  @Test
  void noLetterMayBeLeftOut() {
    assertThat(GOLDEN.fault(bound("1", List.of("-"), NONE, NONE)).orElseThrow())
        .contains("letters");
  }

  @Test
  void noWindowMayBeLeftOut() {
    assertThat(GOLDEN.fault(bound("2", SIDES, List.of(List.of(0, 0), List.of(0, 1)), NONE)))
        .contains("the window [1, 0] is missing");
  }

  @ParameterizedTest
  @CsvSource({
    "x < 0, false",
    "x <= 0, true",
    "-x > 0, false",
    "-x >= 0, true",
    "not x >= 0, false",
    "0 < -x, false",
    "-x <= 0, true",
    "-x < 0, false"
  })
  void aFixedPointOnABorderTakesOnlyItsOwnSide(String left, boolean isFixed) {
    Itineraries orbits = Case.of("x' = if(" + left + ", -x, 5)", "", "-1:1").itineraries();
    assertThat(orbits.forbid(new int[] {0, 0}) && orbits.forbid(new int[] {1, 1}))
        .isEqualTo(!isFixed);
  }

  /** No orbit stays. But the limit from the left keeps x = 0, on which y has the entropy ln 2. */
  @Test
  void theTheoremLeavesNoChoiceOnABorder() {
    Case jump = Case.of("x' = if(x < 0, -x, 5); y' = 1 - 2*abs(y)", "", "-1:1 -1:1");
    assertThat(jump.itineraries().forbid(new int[] {0, 0})).isTrue();
    assertThat(Hypothesis.asWritten(jump.family(), jump.box()).toString())
        .endsWith("2*abs(y). On a border, f follows the formulas as written.");
  }

  @Test
  void oneLetterOfAFoldProvesNothing() {
    Case logistic = Case.of("x' = 4*x*(1 - x)", "", "0:1");
    assertThat(logistic.fault(bound("1", List.of(""), NONE, NONE)).orElseThrow())
        .contains("draw together");
  }

  /** The signs of x grow more slowly than the entropy of the Henon map, so they do not bound it. */
  @Test
  void norDoTheSidesOfASeamBesideAFold() {
    Case henon = Case.of("x' = 1 - 1.4*x^2 + y; y' = 0.3*x", "", "-1.5:1.5 -0.5:0.5");
    Itineraries orbits = henon.itineraries(AT_ZERO);
    while (orbits.length() < 8) {
      orbits.lengthen();
    }
    List<List<Integer>> windows =
        orbits.windows().stream().map(word -> Arrays.stream(word).boxed().toList()).toList();
    UpperBound bound = new UpperBound(Rational.of(2), List.of(AT_ZERO), SIDES, windows, NONE);
    assertThat(henon.fault(bound).orElseThrow()).contains("draw together");
  }

  @Test
  void aPlaceWithNoPieceIsRefused() {
    Case gap = Case.of("x' = x/sign(x)", "", "-1:1");
    assertThat(gap.fault(bound("2", SIDES, NONE, NONE)).orElseThrow()).contains("no piece");
  }

  @Test
  void theRegionAndTheSeamsMustFit() {
    UpperBound.Seam across = new UpperBound.Seam(1, Rational.ZERO);
    assertThat(GOLDEN.fault(new UpperBound(Rational.ONE, List.of(across), SIDES, NONE, NONE)))
        .contains("a seam is across a variable that the map does not have");
    assertThat(Case.of("x' = x", "", "0:1 0:1").fault(bound("1", List.of(""), NONE, NONE)))
        .contains("the region must have a range for each variable");
    assertThat(Case.of("x' = x", "", "0:1e299").fault(bound("1", List.of(""), NONE, NONE)))
        .isEmpty();
  }

  @Test
  void oneLongWindowRunsOutOfWork() {
    Case horseshoe = Case.of("x' = 1 - 3*abs(x) + exp(y)/99; y' = sin(x)/9", "", "-2:2 -1:1");
    UpperBound bound = bound("2", SIDES, List.of(Collections.nCopies(200, 0)), NONE);
    Work work = Work.forText(0);
    work.spend((long) (0.95 * Work.allowance(0)), 0);
    assertThatThrownBy(
            () ->
                UpperCheck.fault(
                    bound, horseshoe.region(), horseshoe.family(), horseshoe.box(), work))
        .isInstanceOf(FormatException.class);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.5, 0", "0.5, 0.05"})
  void theWordsOfTrueOrbitsAreNeverForbidden(double c, double width) {
    String formulas = "x' = 1 - a*abs(x + c*y^2) + y; y' = 0.4*x";
    Itineraries orbits =
        Case.of(formulas, "a=" + (1.65 - width) + ":1.65 c=" + c, "-2:2 -0.7:1.5").itineraries();
    while (orbits.length() < 7) {
      orbits.lengthen();
    }
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double a = 1.65 - width * random.nextInt(3) / 2;
      double x = random.nextDouble() / 10;
      double y = 0;
      int[] word = new int[5 + random.nextInt(25)];
      for (int time = -50; time < word.length; time++) {
        double tested = x + c * y * y;
        word[Math.max(0, time)] = tested > 0 ? 1 : 0;
        double next = 1 - a * Math.abs(tested) + y;
        y = 0.4 * x;
        x = next;
      }
      assertThat(orbits.forbid(word)).as(Arrays.toString(word)).isFalse();
    }
  }

  private static UpperBound bound(
      String rate, List<String> letters, List<List<Integer>> windows, List<List<Integer>> words) {
    return new UpperBound(Rational.parse(rate), List.of(), letters, windows, words);
  }
}
