package crease.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.MapEnclosure;
import crease.model.NormalForm;
import crease.model.PiecewiseMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReturnRegionTest {
  private static final MapEnclosure MAPS = MapEnclosure.of(map(1));
  private static final AffineMap SWAP = AffineMap.of(Matrix.of(0, 1, 1, 0), Vector.of(0, 0));

  private static PiecewiseMap map(long tauL) {
    return new NormalForm(
            Rational.of(tauL), Rational.ONE, Rational.of(-1), Rational.of(2), Rational.ONE)
        .map();
  }

  private static ReturnRegion region(AffineMap coordinates, Integer... word) {
    return new ReturnRegion(
        coordinates,
        ConvexPolygon.hull(List.of(Point.ORIGIN, Point.of(-1, 0), Point.of(0, -1))),
        List.of(new ReturnRegion.Word("w", List.of(word))));
  }

  @Test
  void aWordsFirstPieceActsFirst() {
    assertThat(region(AffineMap.IDENTITY, 0, 0, 1).graph(MAPS).edges())
        .containsExactly(new MatrixGraph.Edge(0, 0, "w", 3, List.of(Matrix.of(-1, -2, 0, -2))));
  }

  @Test
  void theMatricesAreInTheRegionsCoordinates() {
    assertThat(region(SWAP, 0, 0, 1).graph(MAPS).edges().get(0).matrices())
        .containsExactly(Matrix.of(-2, 0, -2, -1));
  }

  @Test
  void aClaimThatDoesNotFitTheMapsIsRefused() {
    AffineMap flat = AffineMap.of(Matrix.of(1, 0, 0, 0), Vector.of(0, 0));
    MapEnclosure box = MapEnclosure.spanning(List.of(map(1), map(2)));
    assertThatThrownBy(() -> region(SWAP).graph(MAPS)).hasMessageContaining("no itinerary");
    assertThatThrownBy(() -> region(SWAP, 0, 2).graph(MAPS)).hasMessageContaining("no itinerary");
    assertThatThrownBy(() -> region(flat, 0).graph(MAPS)).hasMessageContaining("not invertible");
    assertThatThrownBy(() -> region(SWAP, 0).graph(box)).hasMessageContaining("not a box");
  }
}
