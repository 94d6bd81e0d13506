package crease.induced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.exact.Matrix;
import crease.exact.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class InducedMapTest {
  private static final InducedMap MAP = Forms.induced("1 1 -1 2");

  @Test
  void followsAnExcursionWorkedByHand() {
    // (-1, -1), (-1, 1), (1, 1), (1, -2), (-2, -2)
    assertThat(MAP.apply(Point.of(-1, -1), 2))
        .contains(new InducedMap.Return(Point.of(-2, -2), 2, 2));
    assertThat(MAP.apply(Point.of(-1, -1), 1)).isEmpty();
  }

  @Test
  void theSwitchingLineBelongsToTheSideThatTheOrbitIsOn() {
    // (-1, 0), (0, 1), (2, 0)
    assertThat(MAP.chiL(Point.of(-1, 0), 9)).hasValue(2);
    // (1, 0), (0, -2), (-1, 0)
    assertThat(MAP.chiR(Point.of(1, 0), 9)).hasValue(2);
  }

  @Test
  void theLeftMatrixActsFirst() {
    assertThat(MAP.matrix(2, 1)).isEqualTo(Matrix.of(-1, -2, 0, -2));
  }

  @Test
  void theInverseUndoesAStepFromEitherSide() {
    for (Point z : List.of(Point.of(-3, 1), Point.of(0, -2), Point.of(2, 5, 7))) {
      assertThat(MAP.inverse(MAP.f(z))).isEqualTo(z);
    }
  }

  @Test
  void phiHoldsTheXAxisButNotTheYAxis() {
    assertThat(InducedMap.inPhi(Point.of(-1, 0))).isTrue();
    assertThatThrownBy(() -> MAP.apply(Point.of(0, -1), 9)).isInstanceOf(BadInputException.class);
  }

  @Test
  void namesEveryAssumptionThatFails() {
    assertThatThrownBy(() -> Forms.induced("0 -0.2 1 0"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("tauL > 0 (it is 0)", "deltaL > 0 (it is -0.2)", "deltaR > 0");
  }
}
