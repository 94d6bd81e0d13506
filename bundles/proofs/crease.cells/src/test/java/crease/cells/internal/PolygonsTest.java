package crease.cells.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PolygonsTest {
  private static final double[] SQUARE = {0, 0, 4, 0, 4, 4, 0, 4};

  @Test
  void aHullDropsPointsInsideAndOnItsEdges() {
    double[] points = {4, 4, 2, 0, 0, 4, 1, 1, 4, 0, 0, 0, 4, 4};
    assertThat(Polygons.hull(points, points.length)).containsExactly(SQUARE);
  }

  @Test
  void clippingKeepsOneSideAndItsSlack() {
    double[] left = {-1, 0, 1};
    assertThat(Polygons.clip(SQUARE, left, 1)).containsExactly(0, 0, 2, 0, 2, 4, 0, 4);
    assertThat(Polygons.clip(SQUARE, left, -2)).isEmpty();
  }

  @Test
  void aSimplerOutlineHoldsTheOldOne() {
    double[] chipped = {0, 0, 400, 0, 400, 399, 399, 400, 0, 400};
    assertThat(PolygonSimplifier.simplify(chipped, 2))
        .containsExactly(0, 0, 400, 0, 400, 400, 0, 400);
    assertThat(PolygonSimplifier.simplify(chipped, 0.1)).containsExactly(chipped);
  }
}
