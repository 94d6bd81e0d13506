package crease.cells.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Point;
import crease.exact.Rational;
import crease.orbits.Frame;
import crease.orbits.Position;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The tent map x' = 1 - 1.5 |x|, y' = y / 4, whose orbits stay bounded just where |x| <= 2. */
class ReachTest {
  private static final Frame FRAME = new Frame(Point.ORIGIN, Rational.ONE, Rational.ONE);
  private static final TrapStart START = new TrapStart(FRAME, new Position(0, 0), 1.5, 1, "");
  private static final RoundedMaps.Part LEFT = side(-1);
  private static final RoundedMaps.Part RIGHT = side(1);

  private static RoundedMaps.Part side(int sign) {
    return new RoundedMaps.Part(
        List.of(new double[] {sign, 0, 0}), List.of(new double[] {-1.5 * sign, 0, 1, 0, 0.25, 0}));
  }

  private static Reach reach(RoundedMaps.Part... parts) {
    return new Reach(new RoundedMaps(FRAME, List.of(parts)), START);
  }

  @Test
  void aVertexJustOutsideTheBasinShowsAnEscapeLongBeforeTheCellDoes() {
    Polygon cell = Polygon.of(1.999, 0, 2.001, 0, 2, 1);
    assertThat(reach(LEFT, RIGHT).holds(cell)).isTrue();
    assertThat(reach(LEFT, RIGHT).isLeftFrom(cell, 0)).isFalse();
    assertThat(reach(LEFT, RIGHT).isLeftFrom(cell, 1)).isTrue();
  }

  @Test
  void anOrbitThatLeavesEveryPieceShowsNothing() {
    assertThat(reach(RIGHT).isLeftFrom(Polygon.of(2.001, 0), 0)).isFalse();
  }

  @Test
  void aCellEscapesWithItsFirstVertex() {
    assertThat(reach(LEFT, RIGHT).holds(Polygon.of(0, 0, 1, 0, 0, 13))).isFalse();
  }
}
