package crease.certificate.polytope;

import static crease.certificate.polytope.Draft.EXAMPLE;
import static crease.certificate.polytope.Draft.row;
import static crease.certificate.polytope.Draft.rows;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conditions 1 to 3. Cell 0 has the image -0.46 &lt;= x &lt;= 0.8, and cell 1 reaches -0.658. */
class TrappingTest {
  private static final String OUTSIDE = "cell 0, condition 2: its image is not strictly inside";
  private static final String ASTRAY = "cell 0, condition 2: the sides of the pieces do not lead";
  private static final String PAST_CELL_1 =
      "cell 0, condition 3: the part of its image in piece 1 is not strictly inside cell 1";

  @Test
  void theExampleOfTheDocsIsChaotic() {
    assertThat(EXAMPLE.verdict()).isEqualTo("chaos");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-0.701 0 0", "0.001 0 0", "-0.5 1.001 0", "-0.5 0 -1.001"})
  void theStartMustBeWithinFacesDomainAndCube(String start) {
    assertThat(EXAMPLE.with("start", row(start)).verdict()).startsWith("cell 0, condition 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-0.7 1 -1", "0 0 0"})
  void theStartMayBeOnTheBoundary(String start) {
    assertThat(EXAMPLE.with("start", row(start)).verdict()).isEqualTo("chaos");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-"})
  void anImageMayNotTouchTheCube(String sign) {
    String shift = "pieces/0/map/2/3";
    assertThat(EXAMPLE.withNumber(shift, sign + "0.499").verdict()).isEqualTo("chaos");
    assertThat(EXAMPLE.withNumber(shift, sign + "0.5").verdict()).startsWith(OUTSIDE);
  }

  /** Here |z| is at most 0.5, and -x at most 0.7. */
  @ParameterizedTest
  @CsvSource({"0 0 0 0.499, 0 0 0 0.5", "-0.71 0 0 0, -0.72 0 0 0"})
  void theErrorWidensTheImage(String small, String large) {
    assertThat(withErrorInZ(small).verdict()).isEqualTo("chaos");
    assertThat(withErrorInZ(large).verdict()).startsWith(OUTSIDE);
  }

  @Test
  void aNegativeErrorCannotHideAPartOfACell() {
    assertThat(withErrorInZ("0.1 0 0 0.07").verdict()).isEqualTo("chaos");
    assertThat(withErrorInZ("0.1 0 0 0.069").verdict())
        .startsWith("cell 0, condition 2: the error of its piece is negative");
  }

  private static Draft withErrorInZ(String error) {
    return EXAMPLE.with("pieces/0/error", rows("0 0 0 0; 0 0 0 0; " + error));
  }

  @Test
  void eachPartNeedsAPiece() {
    Draft tested = EXAMPLE.with("pieces/1/sides/1", "{below: 1}");
    assertThat(tested.with("borders/1", "{plane: " + row("1 0 0 -0.801") + "}").verdict())
        .isEqualTo("chaos");
    assertThat(tested.with("borders/1", "{plane: " + row("1 0 0 -0.8") + "}").verdict())
        .startsWith(ASTRAY);
  }

  @Test
  void piecesMustAgreeOnTheNextBorder() {
    Draft twice = EXAMPLE.with("borders/1", EXAMPLE.get("borders/0"));
    assertThat(twice.with("pieces/1/sides", "[{above: 1}]").verdict()).startsWith(ASTRAY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "[{above: 0}, {above: 0}]"})
  void aPartMustEndWithOnePiece(String sides) {
    Draft third = EXAMPLE.with("pieces/2", EXAMPLE.get("pieces/1"));
    assertThat(third.with("pieces/2/sides", sides).verdict()).startsWith(ASTRAY);
  }

  @Test
  void piecesWithTheSameSidesCountAsOne() {
    Draft third = EXAMPLE.with("pieces/2", EXAMPLE.get("pieces/1"));
    assertThat(third.with("cells/1/piece", "2").verdict()).isEqualTo("chaos");
  }

  @Test
  void eachLandingNeedsAnEdge() {
    assertThat(EXAMPLE.with("cells/1/next", "[{cell: 1, gains: ['1.7']}]").verdict())
        .isEqualTo("cell 1, condition 3: the part of its image in piece 0 has no next cell");
  }

  @Test
  void aLandingMayNotTouchAFace() {
    assertThat(EXAMPLE.withNumber("cells/1/faces/0/3", "0.800001").verdict()).isEqualTo("chaos");
    assertThat(EXAMPLE.withNumber("cells/1/faces/0/3", "0.8").verdict()).isEqualTo(PAST_CELL_1);
    assertThat(EXAMPLE.withNumber("cells/0/faces/0/3", "0.658001").verdict()).isEqualTo("chaos");
    assertThat(EXAMPLE.withNumber("cells/0/faces/0/3", "0.658").verdict())
        .startsWith("cell 1, condition 3");
  }

  @Test
  void aFaceThatIsMissedByLessThanDoublesSeeIsRefused() {
    String face = "0.7" + "9".repeat(40);
    assertThat(EXAMPLE.withNumber("cells/1/faces/0/3", face).verdict()).isEqualTo(PAST_CELL_1);
  }

  @Test
  void onlyTheFirstEdgeToAPieceCounts() {
    String edge = "{cell: 2, gains: ['1.7']}";
    Draft narrow =
        EXAMPLE
            .with("cells/2", EXAMPLE.get("cells/1"))
            .with("cells/2/faces", rows("-1 0 0 0.5"))
            .with("forms/2", EXAMPLE.get("forms/1"));
    assertThat(narrow.with("cells/0/next/2", edge).verdict()).isEqualTo("chaos");
    assertThat(
            narrow
                .with("cells/0/next/2", EXAMPLE.get("cells/0/next/1"))
                .with("cells/0/next/1", edge)
                .verdict())
        .endsWith("is not strictly inside cell 2");
  }

  @Test
  void theErrorCountsAgainstAFace() {
    Draft inexact = EXAMPLE.with("pieces/0/error", rows("0 0 0 0.009; 0 0 0 0; 0 0 0 0"));
    assertThat(inexact.verdict()).isEqualTo("chaos");
    assertThat(inexact.withNumber("pieces/0/error/0/3", "0.01").verdict()).isEqualTo(PAST_CELL_1);
  }

  /** Cell 0 reaches x = width, whose image is 0.8 + 1.8 width. */
  @Test
  void aWidthWidensTheBodies() {
    assertThat(EXAMPLE.withNumber("borders/0/width", "0.0055").verdict()).isEqualTo("chaos");
    assertThat(EXAMPLE.withNumber("borders/0/width", "1/180").verdict()).isEqualTo(PAST_CELL_1);
  }
}
