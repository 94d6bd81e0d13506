package crease.certificate.polytope;

import static crease.certificate.polytope.Draft.EXAMPLE;
import static crease.certificate.polytope.Draft.row;
import static crease.certificate.polytope.Draft.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Condition 4. For the example's forms, an edge passes if (3.08 - g^2 - loss)(g^2 - 0.25) &gt;
 * 0.04, where the loss is what a spread or a radius takes from the first entry. At g = 1.7, the
 * loss must be below 0.17485.
 */
class GainsTest {
  private static final String MISSED = "cell 0, condition 4: the gain into cell 0 is not reached";

  @Test
  void theRateMustExceedOne() {
    assertThat(EXAMPLE.withNumber("rate", "1.001").verdict()).isEqualTo("chaos");
    assertThat(EXAMPLE.withNumber("rate", "1").verdict()).endsWith("the rate is not above 1");
  }

  @Test
  void noGainMayBeBelowTheRate() {
    assertThat(EXAMPLE.withNumber("rate", "1.701").verdict()).endsWith("the rate demands");
    assertThat(EXAMPLE.withNumber("cells/1/next/1/gains/0", "1.699").verdict())
        .endsWith("the rate demands");
  }

  @Test
  void formsNeedAsManyPositiveDirectionsAsAreClaimed() {
    assertThat(EXAMPLE.with("directions", "2").verdict()).endsWith("too few positive directions");
  }

  /** Any map that shrinks passes the inequality with a form that is negative definite. */
  @Test
  void aContractionHasNoPositiveDirection() {
    String shrinking = rows("0.5 0 0 0; 0 0.5 0 0; 0 0 0.5 0");
    String negative = rows("-1 0 0; 0 -1 0; 0 0 -1");
    Draft draft = EXAMPLE.with("pieces/0/map", shrinking).with("pieces/1/map", shrinking);
    assertThat(draft.with("forms/0", negative).with("forms/1", negative).verdict())
        .endsWith("too few positive directions");
  }

  @Test
  void theGainMustBeReached() {
    assertThat(EXAMPLE.withNumber("cells/0/next/0/gains/0", "1.75").verdict()).isEqualTo("chaos");
    assertThat(EXAMPLE.withNumber("cells/0/next/0/gains/0", "1.751").verdict()).isEqualTo(MISSED);
  }

  @Test
  void formsMustGrowStrictly() {
    Draft uncoupled = EXAMPLE.withNumber("pieces/0/map/1/0", "0");
    assertThat(uncoupled.withNumber("cells/0/next/0/gains/0", "1.799").verdict())
        .isEqualTo("chaos");
    assertThat(uncoupled.withNumber("cells/0/next/0/gains/0", "1.8").verdict()).isEqualTo(MISSED);
  }

  /** 3.08 times 0.9 is below 2.89, and so is 3.08 over 1.1. */
  @ParameterizedTest
  @CsvSource({"0.9, 0, 1", "1.1, 1, 0"})
  void anEdgeGoesFromOneFormToTheOther(String factor, int from, int to) {
    assertThat(
            EXAMPLE.with("forms/1", rows("F 0 0; 0 -F 0; 0 0 -F".replace("F", factor))).verdict())
        .isEqualTo("cell %s, condition 4: the gain into cell %s is not reached", from, to);
  }

  /** A deviation e of the slope 1.8 loses 3.6 e + e^2. */
  @ParameterizedTest
  @CsvSource({"spread/a, ''", "spread/a, -", "radius, ''"})
  void theSlopeMayDeviateOnlySoFar(String key, String sign) {
    Draft draft = EXAMPLE.with("pieces/0/spread", "{}");
    assertThat(draft.with("pieces/0/" + key, slope(sign + "0.047")).verdict()).isEqualTo("chaos");
    assertThat(draft.with("pieces/0/" + key, slope(sign + "0.048")).verdict()).isEqualTo(MISSED);
  }

  @Test
  void deviationsAddUpAndDoNotCancel() {
    Draft draft =
        EXAMPLE.with("pieces/0/spread", "{a: %s, b: %s}".formatted(slope("0.02"), slope("-0.02")));
    assertThat(draft.with("pieces/0/radius", slope("0.007")).verdict()).isEqualTo("chaos");
    assertThat(draft.with("pieces/0/radius", slope("0.008")).verdict()).isEqualTo(MISSED);
  }

  /** If z' is t e x, there is no term of first order, and the loss is e^2. */
  @ParameterizedTest
  @ValueSource(strings = {"spread/a", "radius"})
  void termsOfSecondOrderCount(String key) {
    Draft flat = EXAMPLE.with("pieces/0/spread", "{}").with("pieces/0/map/2", row("0 0 0 0"));
    assertThat(flat.with("pieces/0/" + key, rows("0 0 0; 0 0 0; 0.41 0 0")).verdict())
        .isEqualTo("chaos");
    assertThat(flat.with("pieces/0/" + key, rows("0 0 0; 0 0 0; 0.42 0 0")).verdict())
        .isEqualTo(MISSED);
  }

  private static String slope(String deviation) {
    return rows(deviation + " 0 0; 0 0 0; 0 0 0");
  }

  @Test
  void twoDirectionsMayExpand() {
    assertThat(Draft.tents("1.7", "1.7").verdict()).isEqualTo("exponent");
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "1, 3, 3", "2, 3, 2", "3, 3, 1"})
  void eachOrderAboveOneCostsAnExponent(int order, int directions, int expanding) {
    assertThat(new Sizes(order, directions, List.of()).expanding()).isEqualTo(expanding);
  }

  /** The product of the gains is 1.2 squared. */
  @Test
  void areasMustGrowByTheSquareOfTheRate() {
    assertThat(Draft.tents("1.2", "0.9 1.6").verdict()).isEqualTo("exponent");
    assertThat(Draft.tents("1.201", "0.9 1.6").verdict()).endsWith("the rate demands");
  }

  @Test
  void areasNeedTwoPositiveDirections() {
    assertThat(Draft.tents("1.7", "1.7 1.7").with("forms/0", rows("1 0; 0 0")).verdict())
        .isEqualTo("cell 0, condition 4: its form has too few positive directions");
  }

  /** The singular values are 0.6 and 1.8. */
  private static Draft squeezed(String gains) {
    return Draft.tents("1.005", gains)
        .withSecondRows("0 0.6 0", "0 0.6 0")
        .with("pieces/0/spread", "{}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.6 1.799", "0.599 1.8", "1.799 0.599"})
  void theGainsMustBeBelowTheSingularValuesInRisingOrder(String gains) {
    assertThat(squeezed("0.599 1.799").verdict()).isEqualTo("exponent");
    assertThat(squeezed(gains).verdict()).isEqualTo(MISSED);
  }

  /** 3.24 over 1.75^2 is 1.05796. */
  @Test
  void laterGainsGoFromOneFormToTheOther() {
    Draft draft = squeezed("0.59 1.75");
    assertThat(draft.withNumber("forms/1/0/0", "1.057").verdict()).isEqualTo("exponent");
    assertThat(draft.withNumber("forms/1/0/0", "1.058").verdict())
        .isEqualTo("cell 1, condition 4: the gain into cell 0 is not reached");
  }

  /** The loss 3.6 e + e^2 must be below 3.24 - 1.75^2 = 0.1775. */
  @ParameterizedTest
  @CsvSource({"spread/a, ''", "spread/a, -", "radius, ''"})
  void deviationsCountAgainstLaterGains(String key, String sign) {
    Draft draft = squeezed("0.58 1.75");
    assertThat(draft.with("pieces/0/" + key, rows(sign + "0.048 0; 0 0")).verdict())
        .isEqualTo("exponent");
    assertThat(draft.with("pieces/0/" + key, rows(sign + "0.049 0; 0 0")).verdict())
        .isEqualTo(MISSED);
  }

  /**
   * A shear e has the row sums 1.8 e, which must be below 0.1775. At the corners of the spread
   * there is a positive direction for any e, but that says nothing of what lies between them.
   */
  @Test
  void laterGainsBoundASpreadByItsRowSums() {
    Draft draft = squeezed("0.58 1.75");
    assertThat(draft.with("pieces/0/spread/a", rows("0 0.098; 0 0")).verdict())
        .isEqualTo("exponent");
    assertThat(draft.with("pieces/0/spread/a", rows("0 0.099; 0 0")).verdict()).isEqualTo(MISSED);
  }
}
