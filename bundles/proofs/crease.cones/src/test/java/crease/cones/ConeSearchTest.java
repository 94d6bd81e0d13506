package crease.cones;

import static org.assertj.core.api.Assertions.assertThat;

import crease.cones.internal.FixedPointStrategy;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.proof.CommonCone;
import crease.proof.ConeOutcome;
import crease.proof.MatrixGraph;
import crease.proof.ProofOptions;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConeSearchTest {
  private static Vector vector(String xy) {
    List<Rational> parts = Stream.of(xy.split(" ")).map(Rational::parse).toList();
    return new Vector(parts.get(0), parts.get(1));
  }

  /** The matrix with these two eigenvalues and eigenvectors. */
  private static Matrix eigen(String large, String stable, String small, String unstable) {
    Vector s = vector(stable);
    Vector u = vector(unstable);
    Matrix basis = new Matrix(s.x(), u.x(), s.y(), u.y());
    Matrix diagonal =
        new Matrix(Rational.parse(large), Rational.ZERO, Rational.ZERO, Rational.parse(small));
    return basis.times(diagonal).times(basis.inverse());
  }

  /** Loops that all have the label M, which the search must still tell apart. */
  private static MatrixGraph loops(Matrix... matrices) {
    return new MatrixGraph(
        1, Stream.of(matrices).map(m -> new MatrixGraph.Edge(0, 0, "M", 1, List.of(m))).toList());
  }

  private static OptionalInt stop(Matrix... matrices) {
    return ConeSearch.run(loops(matrices)).stoppedAt();
  }

  private static CommonCone cone(Matrix... matrices) {
    CommonCone cone = ConeSearch.run(loops(matrices)).widened().orElseThrow();
    assertThat(cone.flaw(loops(matrices))).isEmpty();
    return cone;
  }

  @Test
  void stepThreeNamesEveryMatrixThatFails() {
    Map<String, Matrix> matrices =
        Map.of(
            "saddle", Matrix.of(2, 1, 1, 1),
            "rotation", Matrix.of(0, -2, 2, 0),
            "tie", Matrix.of(2, 1, 0, 2),
            "mirror", Matrix.of(3, 0, 0, -1),
            "singular", Matrix.of(3, 0, 0, 0));
    ConeSearch search = ConeSearch.run(matrices);
    assertThat(search.stoppedAt()).hasValue(3);
    assertThat(search.failing()).containsExactlyInAnyOrder("rotation", "tie", "mirror", "singular");
    assertThat(search.widened()).isEmpty();
  }

  @Test
  void stepFourStopsWhereTheFixedPointsAlternate() {
    assertThat(stop(eigen("9", "1 0", "1/9", "1 1"), eigen("9", "0 1", "1/9", "-1 1"))).hasValue(4);
  }

  @Test
  void stepFourStopsWhereTwoIrrationalAnglesCoincide() {
    Matrix cat = Matrix.of(2, 1, 1, 1);
    assertThat(stop(cat, cat.inverse())).hasValue(4);
  }

  @Test
  void theConeFitsIntoTheNarrowestGapBeforeAnUnstableAngle() {
    Matrix first = eigen("3", "1 0", "2", "10 1");
    assertThat(stop(first, eigen("3", "10 1", "1/2", "0 1"))).hasValue(4);
    cone(first, eigen("3", "10." + "0".repeat(80) + "1 1", "1/2", "0 1"));
  }

  @Test
  void stepFiveStopsWithoutTwoRootsEvenIfEverythingIsStretched() {
    assertThat(stop(Matrix.of(3, 0, 0, 2))).hasValue(5);
    assertThat(stop(Matrix.of(3, 0, 0, 1))).hasValue(5);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 12, 20, 40, 100, 290})
  void theLeastStretchIsToldFromNone(int zeros) {
    String barely = "1." + "0".repeat(zeros) + "1";
    assertThat(stop(eigen("1", "3 7", "1/2", "1 1"))).hasValue(5);
    assertThat(cone(eigen(barely, "3 7", "1/2", "1 1")).factor())
        .isGreaterThan(Rational.ONE)
        .isLessThanOrEqualTo(Rational.parse(barely));
  }

  /** Each pair is symmetric about an axis, so that J's ends are stretched by just 5. */
  @ParameterizedTest
  @CsvSource({
    "-3 1, 3 1, 0 1",
    "1 3, -1 3, 1 0",
    "1e-50 1, -1e-50 1, 1 0",
    "0 1, 0 1, 1 0",
    "1 0, 1 0, 0 1"
  })
  void jMayWrapHoldTheVerticalOrBeOneDirection(String from, String to, String unstable) {
    Matrix first = eigen("5", from, "1/2", unstable);
    Matrix second = eigen("-5", to, "-1/2", unstable);
    Arc j = new Arc(Direction.of(vector(from)), Direction.of(vector(to)));
    assertThat(ConeSearch.run(loops(first, second)).j()).contains(j);
    assertThat(ConeSearch.run(loops(second, first)).j()).contains(j);
    assertThat(cone(first, second).factor()).isBetween(Rational.of(4), Rational.of(5));
  }

  @Test
  void aGraphWithoutEdgesStopsTheStrategy() {
    assertThat(new FixedPointStrategy().propose(loops(), ProofOptions.defaults()))
        .isInstanceOf(ConeOutcome.Stopped.class);
  }

  @Test
  void theFactorIsTheLeastHOnJ() {
    Random random = new Random(5);
    int cones = 0;
    while (cones < 60) {
      int[] n = random.ints(8, -9, 10).toArray();
      ConeSearch search =
          ConeSearch.run(
              loops(Matrix.of(n[0], n[1], n[2], n[3]), Matrix.of(n[4], n[5], n[6], n[7])));
      if (search.stoppedAt().isEmpty()) {
        cones++;
        double least = sampledLeastH(search);
        assertThat(search.widened().orElseThrow().factor().toDouble())
            .isBetween(least - 1e-3, least + 1e-12);
      }
    }
  }

  private static double sampledLeastH(ConeSearch search) {
    Arc j = search.j().orElseThrow();
    double from = j.from().angle();
    double width = (j.to().angle() - from + Math.PI) % Math.PI;
    return search.maps().values().stream()
        .flatMapToDouble(
            map -> IntStream.rangeClosed(0, 1000).mapToDouble(i -> map.h(from + width * i / 1000)))
        .min()
        .orElseThrow();
  }
}
