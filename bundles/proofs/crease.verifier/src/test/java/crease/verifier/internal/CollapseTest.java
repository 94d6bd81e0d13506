package crease.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.MapEnclosure;
import crease.model.NormalForm;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.proof.Findings;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Region;
import crease.proof.ReturnRegion;
import crease.proof.TrapOutcome;
import crease.proof.TrapSearch;
import crease.proof.TrappingStrategy;
import crease.proof.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Maps whose orbits have a positive exponent, and yet all tend to one point or cycle. */
class CollapseTest {
  private static final ProofOptions AUTO = ProofOptions.defaults();
  private static final String FOLD = "1.7 1.12 -1 -1.12 ";
  private static final PiecewiseMap COLLAPSE = Provers.bcnf(FOLD + 0).maps().single().orElseThrow();
  private static final HalfPlane UP = HalfPlane.of(0, 1, 0);

  private static void assertExponentAlone(ProofResult result) {
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.reason().orElseThrow())
        .matches("only the exponent is proved \\(at least [.\\d]+\\), not sensitive dependence");
    assertThat(result.fields()).doesNotContainKey("exponentBound");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/collapsing.csv", numLinesToSkip = 1)
  void noCollapsingMapIsChaoticNorAnyBoxThatHoldsOne(
      String tauL, String deltaL, String tauR, String deltaR) {
    String rest = String.join(" ", deltaL, tauR, deltaR);
    assertExponentAlone(Provers.ALL.prove(Provers.bcnf(tauL + " " + rest + " 0"), AUTO));

    ProofOptions brief = AUTO.withBudget("max-regions", 6).withBudget("max-cells", 200);
    for (String box : List.of(tauL + " %s 0:1", tauL + " %s -1:1", tauL + ":" + tauL + "01 %s 0")) {
      assertThat(Provers.ALL.prove(Provers.bcnf(box.formatted(rest)), brief).proof()).isEmpty();
    }
  }

  @Test
  void theSameMapIsChaoticOnceMuMovesItsFixedPointOffTheBorder() {
    assertThat(Provers.ALL.prove(Provers.bcnf(FOLD + "0.001:1"), AUTO).verdict())
        .isEqualTo(Verdict.CHAOS);
  }

  @Test
  void theFixedPointMayLieAnywhere() {
    AffineMap change =
        AffineMap.of(Matrix.of(2, 1, -1, 3), new Vector(Rational.of(700, 3), Rational.of(-5)));

    assertExponentAlone(Provers.ALL.prove(Provers.problem(COLLAPSE.inCoordinates(change)), AUTO));
  }

  /** The collapse acts near the origin and moves it to (10, 0), whence it is moved back. */
  @Test
  void itMayBeACycle() {
    HalfPlane near = HalfPlane.of(-1, 0, 5);
    AffineMap away = AffineMap.of(Matrix.IDENTITY, Vector.of(10, 0));
    List<Piece> pieces = new ArrayList<>();
    for (Piece piece : COLLAPSE.pieces()) {
      pieces.add(
          new Piece(piece.name(), List.of(piece.domain().get(0), near), away.after(piece.map())));
    }
    pieces.add(new Piece("B", List.of(near.opposite()), away.inverse()));

    assertExponentAlone(
        Provers.ALL.prove(
            Provers.problem(new PiecewiseMap(pieces)), AUTO.withBudget("max-starts", 1)));
  }

  @Test
  void itMayBeAVertexOfThreePieces() {
    Piece right = COLLAPSE.pieces().get(1);
    AffineMap other = linear(-1, 1.001, 1.12, 0);
    List<Piece> pieces =
        List.of(
            COLLAPSE.pieces().get(0),
            new Piece("U", List.of(NormalForm.RIGHT, UP), right.map()),
            new Piece("D", List.of(NormalForm.RIGHT, UP.opposite()), other));

    assertExponentAlone(Provers.ALL.prove(Provers.problem(new PiecewiseMap(pieces)), AUTO));
  }

  /** A homogeneous map that traps some orbits keeps all small sets about the origin small. */
  @Test
  void noHomogeneousMapIsChaoticWhateverItsStrategies() {
    Random random = new Random(11);
    ProofOptions brief = AUTO.withBudget("max-regions", 5).withBudget("max-cells", 100);
    int withAnExponent = 0;
    for (int trial = 0; trial < 300; trial++) {
      double spread = trial % 3 == 0 ? 2 : 0.15;
      DoubleUnaryOperator near = value -> value + spread * (random.nextDouble() - 0.5);
      double jump = trial % 2 == 0 ? 1 : near.applyAsDouble(1);
      AffineMap left = linear(near.applyAsDouble(1.7), 1, near.applyAsDouble(-1.12), 0);
      AffineMap right = linear(near.applyAsDouble(-1), jump, near.applyAsDouble(1.12), 0);
      Problem problem =
          Provers.problem(
              new PiecewiseMap(
                  List.of(
                      new Piece("L", List.of(NormalForm.LEFT), left),
                      new Piece("R", List.of(NormalForm.RIGHT), right))));

      ProofResult result = Provers.ALL.prove(problem, brief);

      assertThat(result.proof()).as("%s and %s", left, right).isEmpty();
      withAnExponent += result.told().get(0).exponentOnly().isPresent() ? 1 : 0;
    }
    assertThat(withAnExponent).as("maps that condition 5 alone refuses").isGreaterThan(50);
  }

  /**
   * Both halves of a square are laid over it. Only the branches of cells could count those cuts.
   */
  @Test
  void aPolygonOfReturnProvesNoChaosForAMapThatFolds() {
    PiecewiseMap tent =
        new PiecewiseMap(
            List.of(
                new Piece(
                    "L",
                    List.of(NormalForm.LEFT),
                    AffineMap.of(Matrix.of(0, 1, 2, 0), Vector.of(0, 1))),
                new Piece(
                    "R",
                    List.of(NormalForm.RIGHT),
                    AffineMap.of(Matrix.of(0, 1, -2, 0), Vector.of(0, 1)))));
    ConvexPolygon square =
        ConvexPolygon.hull(
            List.of(Point.of(-1, -1), Point.of(1, -1), Point.of(1, 1), Point.of(-1, 1)));
    ReturnRegion region =
        new ReturnRegion(
            AffineMap.IDENTITY,
            square,
            List.of(
                new ReturnRegion.Word("L", List.of(0)), new ReturnRegion.Word("R", List.of(1))));

    assertExponentAlone(
        Provers.of(new Offer("offer", "", List.of("area"), region), Provers.AREA)
            .prove(Provers.problem(tent), AUTO));
  }

  private record Offer(String name, String description, List<String> defaultCones, Region region)
      implements TrappingStrategy {
    @Override
    public TrapSearch search(MapEnclosure maps, ProofOptions options) {
      return TrapSearch.once(new TrapOutcome.Found(region, Findings.NONE));
    }
  }

  private static AffineMap linear(double... entries) {
    List<Rational> m =
        DoubleStream.of(entries)
            .mapToObj(entry -> Rational.of(Math.round(1000 * entry), 1000))
            .toList();
    return AffineMap.of(new Matrix(m.get(0), m.get(1), m.get(2), m.get(3)), Vector.of(0, 0));
  }
}
