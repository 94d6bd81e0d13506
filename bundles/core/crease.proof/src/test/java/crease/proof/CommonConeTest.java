package crease.proof;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CommonConeTest {
  private static final Vector DOWN = Vector.of(4, -3);
  private static final Vector UP = Vector.of(4, 3);

  /** Takes (4, 3) to (24, 0), and so stretches the edges of the cone by exactly 24/5. */
  private static final Matrix FLATTEN = Matrix.of(6, 0, 0, 0);

  private static Optional<String> flaw(Vector from, Vector to, String factor, Matrix... hull) {
    MatrixGraph.Edge edge = new MatrixGraph.Edge(0, 0, "M", 1, List.of(hull));
    return new CommonCone(from, to, Rational.parse(factor)).flaw(new MatrixGraph(1, List.of(edge)));
  }

  @Test
  void theFactorMayBeSharpButNotAHairMore() {
    assertThat(flaw(DOWN, UP, "4.8", FLATTEN)).isEmpty();
    assertThat(flaw(UP, DOWN, "4.8", FLATTEN)).isEmpty();
    assertThat(flaw(DOWN, UP, "4.8" + "0".repeat(60) + "1", FLATTEN).orElseThrow())
        .contains("M stretches");
  }

  @Test
  void theFactorMustBeAboveOne() {
    assertThat(flaw(DOWN, UP, "1", FLATTEN).orElseThrow()).contains("not above 1");
    assertThat(flaw(DOWN, UP, "-2", FLATTEN).orElseThrow()).contains("not above 1");
  }

  @Test
  void aWeakDirectionBetweenTwoStrongRaysIsFound() {
    // The rays are stretched by more than 1.6, but (1, 0) between them by only 1.41.
    Matrix matrix = Matrix.of(1, -2, 1, 4);
    Vector from = Vector.of(3, -1);
    Vector to = Vector.of(-3, 2);
    assertThat(flaw(from, to, "1.3", matrix)).isEmpty();
    assertThat(flaw(from, to, "1.6", matrix).orElseThrow()).contains("stretches");
  }

  @Test
  void theImageMustLieStrictlyInside() {
    assertThat(flaw(DOWN, UP, "2", Matrix.of(3, 0, 0, 3)).orElseThrow()).contains("interior");
    assertThat(flaw(DOWN, UP, "2", Matrix.of(0, -3, 3, 0)).orElseThrow()).contains("interior");
  }

  @Test
  void raysThatLandInOppositeHalvesSweepTheOutside() {
    assertThat(flaw(DOWN, UP, "1.1", Matrix.of(0, 40, 3, 0)).orElseThrow()).contains("interior");
  }

  @Test
  void aConeNeedsTwoRays() {
    assertThat(flaw(UP, UP, "2", FLATTEN).orElseThrow()).contains("parallel");
    assertThat(flaw(Vector.of(0, 0), UP, "2", FLATTEN).orElseThrow()).contains("parallel");
  }

  @Test
  void anEdgeIsJudgedOnTheWholeHullOfItsMatrices() {
    Matrix opposite = Matrix.of(-6, 0, 0, 0);
    assertThat(flaw(DOWN, UP, "2", opposite)).isEmpty();
    assertThat(flaw(DOWN, UP, "2", FLATTEN, opposite)).isPresent();

    // Each stretches the cone by 0.8 sqrt(40) > 5, and their mean by only 4.8.
    Matrix above = Matrix.of(6, 0, 2, 0);
    Matrix below = Matrix.of(6, 0, -2, 0);
    assertThat(flaw(DOWN, UP, "5", above)).isEmpty();
    assertThat(flaw(DOWN, UP, "5", below)).isEmpty();
    assertThat(flaw(DOWN, UP, "5", above, below)).isPresent();
  }
}
