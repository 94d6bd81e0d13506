package crease.certificate.polytope;

import static crease.certificate.polytope.Draft.EXAMPLE;
import static crease.certificate.polytope.Draft.row;
import static crease.certificate.polytope.Draft.rows;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Condition 5. In the example, a cut leaves the credit 0.85, and each step multiplies it by 1.7.
 */
class RepaymentTest {
  @ParameterizedTest
  @ValueSource(strings = {"[]", "[0]", "[1]"})
  void aCutNeedsAListedBranchInEachCellThatItReaches(String listed) {
    assertThat(EXAMPLE.with("cells/1/branches", listed).verdict()).isEqualTo("exponent");
  }

  @ParameterizedTest
  @CsvSource({"0.849, chaos", "0.85, exponent", "0.589, chaos", "10/17, exponent"})
  void aCreditMustBeLessThanIsEarnedAndEndAboveOne(String credit, String verdict) {
    assertThat(EXAMPLE.withNumber("branches/0/credit", credit).verdict()).isEqualTo(verdict);
  }

  /** The image of branch 0 has x from 0.62 on and the credit 0.986, and is not cut next. */
  @ParameterizedTest
  @CsvSource({
    "-0.619, 0.985, chaos",
    "-0.62, 0.985, exponent",
    "-0.619, 0.986, exponent",
    "-0.619, 0.5, exponent"
  })
  void aBranchMayHandOnToAnother(String face, String credit, String verdict) {
    String next = "{cell: 1, faces: %s, credit: '%s'}".formatted(rows("1 0 0 " + face), credit);
    Draft longer =
        EXAMPLE
            .withNumber("branches/0/credit", "0.58")
            .with("branches/0/branches", "[2]")
            .with("branches/2", next);
    assertThat(longer.verdict()).isEqualTo(verdict);
  }

  /** The point x = -4/9 goes to the border, where it has only the credit 0.68. */
  @ParameterizedTest
  @CsvSource({"0.001, chaos", "0, exponent", "0.444, chaos", "4/9, exponent"})
  void aBranchMustHoldTheCutStrictlyAndCountsItsOwn(String reach, String verdict) {
    assertThat(EXAMPLE.withNumber("branches/0/faces/0/3", reach).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"0.0051, chaos", "0.005, exponent"})
  void aBranchMustHoldTheWholeSlab(String reach, String verdict) {
    Draft wide = EXAMPLE.withNumber("borders/0/width", "0.005");
    assertThat(wide.withNumber("branches/0/faces/0/3", reach).verdict()).isEqualTo(verdict);
  }

  /** With the gain 2.89, one cut is repaid at once, and two leave 0.7225. */
  @ParameterizedTest
  @CsvSource({"0.7224, chaos", "0.7225, exponent"})
  void twoBordersTogetherLeaveAQuarter(String credit, String verdict) {
    assertThat(Draft.tents("1.7", "1.7 1.7").withNumber("branches/3/credit", credit).verdict())
        .isEqualTo(verdict);
  }

  /**
   * The second row gives y'. If it is 0 or x/1000, no cell's image crosses y = 0. Otherwise one is
   * cut far from x = 0, where there is no branch.
   */
  @ParameterizedTest
  @CsvSource({
    "0 0 0, 0, chaos",
    "0.001 0 0, 0, chaos",
    "0.001 0 0.0001, 0, exponent",
    "0 0 0, 0.001, exponent"
  })
  void aBorderCutsOnlyIfItIsCrossed(String second, String width, String verdict) {
    Draft draft = lengthsAlongX(second, second).withNumber("borders/1/width", width);
    assertThat(draft.verdict()).isEqualTo(verdict);
  }

  /**
   * As with sign(x), the border is a piece of its own, and no branch takes up what lands there.
   * That piece is singular, so its landings count although they are flat.
   */
  @ParameterizedTest
  @CsvSource({"0, chaos", "1, exponent"})
  void aPieceOnBothSidesOfOneBorderGetsNothingThatIsCut(int second, String verdict) {
    Draft thin =
        EXAMPLE
            .with("borders/1", EXAMPLE.get("borders/0"))
            .with("pieces/2", EXAMPLE.get("pieces/0"))
            .with("pieces/2/map/2", row("0 0 0 0"))
            .with("pieces/0/sides/1", "{below: " + second + "}")
            .with("pieces/2/sides/1", "{above: " + second + "}")
            .with("cells/2", EXAMPLE.get("cells/0"))
            .with("cells/2/piece", "2")
            .with("forms/2", EXAMPLE.get("forms/0"))
            .with("cells/0/next/2", "{cell: 2, gains: ['1.7']}")
            .with("cells/1/next/2", "{cell: 2, gains: ['1.7']}");
    assertThat(thin.verdict()).isEqualTo(verdict);
  }

  /** Each side must earn more than the 0.8 of its branch. */
  @ParameterizedTest
  @CsvSource({"0.471, chaos", "8/17, exponent", "0.529, chaos", "9/17, exponent"})
  void theSharesOfTwoSidesAddUpToOne(String above, String verdict) {
    assertThat(EXAMPLE.with("cells/0/shares", share(0, above)).verdict()).isEqualTo(verdict);
  }

  /** With 0.6, the side above earns 1.02 and needs no branch, and the side below earns 0.68. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0.6, chaos",
    "0, 0, 0.4, exponent",
    "0, 1, 0.6, exponent",
    "1, 0, 0.6, exponent"
  })
  void aShareIsOfOneSideOfOneBorderInOneCell(int cell, int border, String above, String verdict) {
    Draft draft =
        EXAMPLE
            .with("borders/1", EXAMPLE.get("borders/0"))
            .with("cells/0/branches", "[0]")
            .withNumber("branches/0/credit", "0.6")
            .with("cells/" + cell + "/shares", share(border, above));
    assertThat(draft.verdict()).isEqualTo(verdict);
  }

  /** Above both borders, two cuts leave 2.89 times 0.4 times 0.6, which is 0.6936. */
  @ParameterizedTest
  @CsvSource({"0.6935, chaos", "0.6936, exponent"})
  void sharesMultiply(String credit, String verdict) {
    Draft draft = Draft.tents("1.7", "1.7 1.7").withNumber("branches/3/credit", credit);
    for (int k = 0; k < 4; k++) {
      // One cut leaves at least 1.156, and two at least 0.4624.
      draft =
          draft
              .with("cells/" + k + "/shares", share(0, "0.4"))
              .with("cells/" + k + "/shares/1", "{border: 1, above: '0.6'}");
    }
    for (int k = 0; k < 3; k++) {
      draft = draft.withNumber("branches/" + k + "/credit", "0.46");
    }
    assertThat(draft.verdict()).isEqualTo(verdict);
  }

  @Test
  void aFlatLandingNeedsNoBranch() {
    assertThat(touching("0").verdict()).isEqualTo("chaos");
    assertThat(touching("-0.001").verdict()).isEqualTo("exponent");
  }

  @Test
  void aSingularPieceMaySendOpenSetsToAFlatLanding() {
    assertThat(touching("0").with("pieces/2/map/1", row("0 0 0")).verdict()).isEqualTo("exponent");
  }

  /** A deviation e of the slope 0.5 passes the test of regularity if e + e^2 is below 0.25. */
  @ParameterizedTest
  @ValueSource(strings = {"spread/a", "radius"})
  void everyDerivativeMustBeRegular(String key) {
    Draft draft = touching("0").with("pieces/3/spread", "{}");
    assertThat(draft.with("pieces/3/" + key, rows("0 0; 0 0.207")).verdict()).isEqualTo("chaos");
    assertThat(draft.with("pieces/3/" + key, rows("0 0; 0 0.208")).verdict()).isEqualTo("exponent");
  }

  /** Every image keeps to both sides of the zero row, and fills both. */
  @Test
  void theZeroRowMakesNoLandingFlat() {
    assertThat(touching("0").with("borders/1/plane", row("0 0 0")).verdict()).isEqualTo("exponent");
  }

  /** The bodies reach 0.01 past the plane, so the images reach down to the shift less 0.005. */
  @ParameterizedTest
  @CsvSource({"0.0151, chaos", "0.015, exponent"})
  void aBorderWithAWidthMakesNoLandingFlat(String shift, String verdict) {
    assertThat(touching(shift).withNumber("borders/1/width", "0.01").verdict()).isEqualTo(verdict);
  }

  /** Here y' = |y|/2 + shift. Branches take up the cuts at x = 0, but only above y = 0. */
  private static Draft touching(String shift) {
    Draft draft =
        lengthsAlongX("0 -0.5 " + shift, "0 0.5 " + shift)
            .with("branches/1/faces", rows("1 0 0.1"))
            .with("branches/3/faces", rows("-1 0 0.1"));
    for (int k = 0; k < 4; k++) {
      draft = draft.with("cells/" + k + "/branches", "[1, 3]");
    }
    return draft;
  }

  private static Draft lengthsAlongX(String below, String above) {
    return Draft.tents("1.7", "1.7")
        .with("directions", "1")
        .with("forms", "[F, F, F, F]".replace("F", rows("1 0; 0 -1")))
        .withSecondRows(below, above);
  }

  private static String share(int border, String above) {
    return "[{border: %s, above: '%s'}]".formatted(border, above);
  }
}
