package crease.maps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Matrix;
import crease.exact.Point;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class FamiliesTest {
  private static final MapFamily BCNF = new NormalFormFamily();
  private static final MapFamily LOZI = new LoziFamily();

  private static ParameterBox box(MapFamily family, String words) {
    return ParameterBox.parse(family, List.of(words.split(" ")));
  }

  @Test
  void theNormalFormFollowsItsFormula() {
    PiecewiseMap map = BCNF.at(box(BCNF, "tauL=2 deltaL=3 tauR=5 deltaR=7 mu=11"));
    assertThat(map.apply(Point.of(-1, 100))).isEqualTo(Point.of(109, 3));
    assertThat(map.apply(Point.of(1, 100))).isEqualTo(Point.of(116, -7));
  }

  @Test
  void muIsOneUnlessGiven() {
    PiecewiseMap map = BCNF.at(box(BCNF, "tauL=2 deltaL=3 tauR=5 deltaR=7"));
    assertThat(map.apply(Point.ORIGIN)).isEqualTo(Point.of(1, 0));
  }

  @Test
  void theLoziMapFollowsItsFormula() {
    PiecewiseMap map = LOZI.at(box(LOZI, "a=1.7 b=0.5"));
    assertThat(map.apply(Point.of(10, 3))).isEqualTo(Point.of(-13, 5));
    assertThat(map.apply(Point.of(-10, 3))).isEqualTo(Point.of(-13, -5));
  }

  @Test
  void aBoxIsEnclosedByTheMapsAtItsCorners() {
    MapEnclosure lozi = LOZI.enclose(box(LOZI, "a=1:2 b=3"));
    assertThat(lozi.parts().get(1).matrices())
        .containsExactly(Matrix.of(-1, 1, 3, 0), Matrix.of(-2, 1, 3, 0));
    MapEnclosure bcnf = BCNF.enclose(box(BCNF, "tauL=1:2 deltaL=3:4 tauR=5 deltaR=7 mu=1:2"));
    assertThat(bcnf.parts()).extracting(part -> part.maps().size()).containsExactly(8, 2);
  }
}
