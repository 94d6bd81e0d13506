package crease.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.exact.AffineMap;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;

class PiecewiseMapTest {
  private static PiecewiseMap map(long deltaL) {
    return new NormalForm(
            Rational.of(2), Rational.of(deltaL), Rational.of(-3), Rational.of(5), Rational.ONE)
        .map();
  }

  @Test
  void eachSideHasItsPiece() {
    assertThat(map(1).apply(Point.of(-1, 4))).isEqualTo(Point.of(3, 1));
    assertThat(map(1).apply(Point.of(1, 4))).isEqualTo(Point.of(2, -5));
  }

  @Test
  void aHomeomorphismHasOnePreimageEvenOnTheFold() {
    assertThat(map(1).preimages(Point.of(2, -5))).containsExactly(Point.of(1, 4));
    assertThat(map(1).preimages(Point.of(1, 0))).containsExactly(Point.ORIGIN);
  }

  @Test
  void aFoldingMapHasTwoPreimagesOrNone() {
    assertThat(map(-1).preimages(Point.of(2, -5)))
        .containsExactly(Point.of(-5, 11), Point.of(1, 4));
    assertThat(map(-1).preimages(Point.of(2, 5))).isEmpty();
  }

  @Test
  void anEnclosureOfSeveralMapsIsNoSingleMap() {
    MapEnclosure both = MapEnclosure.spanning(List.of(map(1), map(2)));
    assertThat(both.parts()).extracting(part -> part.maps().size()).containsExactly(2, 1);
    assertThat(both.single()).isEmpty();
    assertThat(MapEnclosure.of(map(1)).single()).contains(map(1));
  }

  @Test
  void mapsWithDifferentBordersHaveNoHull() {
    PiecewiseMap moved = map(1).inCoordinates(AffineMap.of(Matrix.IDENTITY, Vector.of(1, 0)));
    assertThatThrownBy(() -> MapEnclosure.spanning(List.of(map(1), moved)))
        .hasMessageContaining("do not share their domains");
  }
}
