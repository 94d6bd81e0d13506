package crease.certificate.polytope;

import static crease.certificate.polytope.Draft.EXAMPLE;
import static crease.certificate.polytope.Draft.row;
import static crease.certificate.polytope.Draft.rows;
import static org.assertj.core.api.Assertions.assertThat;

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

  /** With the gain 3.24, one cut is repaid at once, and two leave 0.81. */
  @ParameterizedTest
  @CsvSource({"0.809, chaos", "0.81, exponent"})
  void twoBordersTogetherLeaveAQuarter(String credit, String verdict) {
    assertThat(Draft.tents("1.8", "3.24").withNumber("branches/3/credit", credit).verdict())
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
    Draft draft =
        Draft.tents("1.7", "1.7")
            .without("weights")
            .with("expanding", "1")
            .with("forms", "[F, F, F, F]".replace("F", rows("1 0; 0 -1")))
            .withNumber("borders/1/width", width);
    for (int k = 0; k < 4; k++) {
      draft = draft.with("pieces/" + k + "/map/1", row(second));
    }
    assertThat(draft.verdict()).isEqualTo(verdict);
  }

  /** As with sign(x), the border is a piece of its own, and no branch takes up what lands there. */
  @ParameterizedTest
  @CsvSource({"0, chaos", "1, exponent"})
  void aPieceOnBothSidesOfOneBorderGetsNothingThatIsCut(int second, String verdict) {
    Draft thin =
        EXAMPLE
            .with("borders/1", EXAMPLE.get("borders/0"))
            .with("pieces/2", EXAMPLE.get("pieces/0"))
            .with("pieces/0/sides/1", "{below: " + second + "}")
            .with("pieces/2/sides/1", "{above: " + second + "}")
            .with("cells/2", EXAMPLE.get("cells/0"))
            .with("cells/2/piece", "2")
            .with("forms/2", EXAMPLE.get("forms/0"))
            .with("cells/0/next/2", "{cell: 2, gain: '1.7'}")
            .with("cells/1/next/2", "{cell: 2, gain: '1.7'}");
    assertThat(thin.verdict()).isEqualTo(verdict);
  }
}
