package crease.entropy.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.entropy.EntropyBounds;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two searches together, on maps whose entropy is known. */
class EntropyTest {
  private static final String LOZI = "x'=1-a*abs(x)+y; y'=b*x";
  private static final int CELLS = 4000;

  /**
   * A tent has the logarithm of its slope, also where it drives a contraction, and a product has
   * the sum. The logistic map with a stable 3-cycle has that of the golden ratio. The Lozi map's is
   * from 0.4999 to 0.5006, also in coordinates that are stretched, slanted and shifted.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "x'=1-1.5*abs(x) @ 0.002 @ 0.405465 @ 0.405466",
        "x'=1-1.03*abs(x) @ 0.002 @ 0.029558 @ 0.029559",
        "x'=mod(2.5*x,1) @ 0.002 @ 0.916290 @ 0.916291",
        "x'=3.83*x*(1-x) @ 0.02 @ 0.481211 @ 0.481212",
        "x'=1-1.7*abs(x)+y; y'=0.5*x @ 0.002 @ 0.4999 @ 0.5006",
        "u=(x+y)/1e6-7;v=y*1e3;y'=0.5*u/1e3;x'=1e6*(8-1.7*abs(u)+v)-0.5*u/1e3 @ 0.01 @ 0.4999 @ 0.5006",
        "x'=1-1.8*abs(x); y'=0.3*x+z/2; z'=-y/3 @ 0.01 @ 0.587786 @ 0.587787",
        "x'=1-1.8*abs(x); y'=1-1.6*abs(y) @ 0.05 @ 1.057790 @ 1.057791",
      })
  void theBoundsHoldTheEntropyAndAreWithinTheGap(
      String map, double gap, double least, double most) {
    EntropyBounds bounds = entropy(map, gap).bounds();
    double lower = bounds.lower().doubleValue();
    double upper = bounds.upper().orElseThrow().doubleValue();

    assertThat(lower).isLessThanOrEqualTo(most);
    assertThat(upper).isGreaterThanOrEqualTo(least).isLessThanOrEqualTo(lower + gap);
  }

  /** At these parameters all itineraries occur, and almost every orbit escapes. */
  @Test
  void aSaddleHasOnlyALowerBound() {
    Entropy saddle = entropy(LOZI, 0.01, "a=3", "b=0.2");

    assertThat(saddle.bounds().lower().doubleValue()).isBetween(0.68, Math.log(2));
    assertThat(saddle.upper()).isEmpty();
    assertThat(saddle.obstacle()).contains("--within");
  }

  /** Day, Frongillo and Trevino proved 0.4320. Counts of cycles put the entropy at 0.4650. */
  @Test
  void theHenonMapHasMoreThanThePublishedBound() {
    assertThat(lower("x'=1-1.4*x^2+y; y'=0.3*x")).isBetween(0.4320, 0.4651);
  }

  @Test
  void aBoxHasBoundsForAllItsMaps() {
    EntropyBounds bounds = entropy("x'=1-a*abs(x)", 0.1, "a=1.6:1.62").bounds();

    assertThat(bounds.lower().doubleValue()).isBetween(0.35, Math.log(1.6));
    assertThat(bounds.upper().orElseThrow().doubleValue()).isBetween(Math.log(1.62), 0.6);
  }

  /** Its orbits go thousands of times as far as its short cycles, and no region traps them. */
  @Test
  void rareLongTripsDoNotHideTheEntropy() {
    String map = "x'=if(x<=0,1.95799,-1.84135)*x+y+1; y'=-if(x<=0,1.86055,-0.80027)*x";

    assertThat(lower(map)).isBetween(0.4, Math.log(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {"x'=mod(x+sqrt(2),1)", "x'=1-0.5*abs(x)+y; y'=0.3*x", "x'=3.2*x*(1-x)", "x'=2*x+1"})
  void aMapWithoutEntropyHasTheLowerBoundZero(String map) {
    assertThat(entropy(map, 0.05).bounds().lower()).isEqualTo(BigDecimal.ZERO);
  }

  @Test
  void theSameRequestGivesTheSameCertificate() {
    assertThat(entropy(LOZI, 0.03, "a=1.6", "b=0.3").certificate())
        .isPresent()
        .isEqualTo(entropy(LOZI, 0.03, "a=1.6", "b=0.3").certificate());
  }

  /** Without an upper bound, which would take most of the time. */
  private static double lower(String map) {
    return Entropy.below(problem(map), List.of(), CELLS, 0.02).bounds().lower().doubleValue();
  }

  private static Entropy entropy(String map, double gap, String... parameters) {
    return Entropy.of(
        problem(map, parameters), new Request(gap, CELLS, Optional.empty(), List.of()));
  }

  private static Problem problem(String map, String... parameters) {
    MapFamily family = new FormulaFamily("typed", "", map);
    return Problem.of(family, ParameterBox.parse(family, List.of(parameters)));
  }
}
