package crease.paper.views.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.cones.AngleMap;
import crease.cones.Arc;
import crease.cones.Direction;
import crease.exact.Matrix;
import crease.exact.Vector;
import java.awt.geom.Point2D;
import java.util.List;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AngleGraphTest {
  @ParameterizedTest
  @CsvSource({"5, 2, -2, 0", "0, -1, 1, 0", "-3, 0, 0, -1", "2, 0, 7, 1", "1000, 999, 1001, 1000"})
  void followsTheAngleMapWithoutAJump(long a, long b, long c, long d) {
    AngleMap plain = new AngleMap(Matrix.of(a, b, c, d));
    AngleGraph graph = new AngleGraph(plain.matrix());
    List<Point2D> g = graph.g().get(0);
    assertThat(g)
        .allSatisfy(
            p -> assertThat(Math.sin(p.getY() - plain.g(p.getX()))).isCloseTo(0, within(1e-8)));
    assertThat(g).extracting(Point2D::getY).isSorted();
    assertThat(g.get(0).getY()).isBetween(0.0, Math.PI);
    assertThat(g.get(g.size() - 1).getY() - g.get(0).getY()).isCloseTo(Math.PI, within(1e-9));
    assertThat(graph.logH())
        .allSatisfy(
            p -> assertThat(p.getY()).isCloseTo(Math.log10(plain.h(p.getX())), within(1e-8)));
  }

  @Test
  void aReflectionTurnsAnglesBack() {
    // Swapping x and y sends theta to pi/2 - theta.
    List<List<Point2D>> copies = new AngleGraph(Matrix.of(0, 1, 1, 0)).g();
    assertThat(copies.get(0))
        .allSatisfy(p -> assertThat(p.getX() + p.getY()).isCloseTo(Math.PI / 2, within(1e-9)));
    assertThat(copies.get(1))
        .allSatisfy(p -> assertThat(p.getX() + p.getY()).isCloseTo(1.5 * Math.PI, within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 2, 1", "0, -1, 0, -1"})
  void aSingularMatrixSendsEveryAngleToThatOfItsImage(long a, long b, long c, long d) {
    assertThat(new AngleGraph(Matrix.of(a, b, c, d)).g().get(0))
        .allSatisfy(p -> assertThat(p.getY()).isCloseTo(Math.PI / 4, within(1e-9)));
  }

  @Test
  void aMatrixBeyondTheRangeOfDoublesHasAGraph() {
    assertThat(new AngleGraph(Matrix.of(10, 0, 0, 10).pow(400)).logH())
        .allSatisfy(p -> assertThat(p.getY()).isCloseTo(400, within(1e-9)));
  }

  @Test
  void anArcThroughTheHorizontalIsShadedAtBothEnds() {
    Direction rising = Direction.of(Vector.of(1, 1));
    Direction falling = Direction.of(Vector.of(-1, 1));
    assertThat(quarters(new Arc(rising, falling))).containsExactly(1L, 3L);
    assertThat(quarters(new Arc(falling, rising))).containsExactly(3L, 4L, 0L, 1L);
    assertThat(quarters(new Arc(Direction.of(Vector.of(1, 0)), rising))).containsExactly(0L, 1L);
  }

  private static List<Long> quarters(Arc arc) {
    return AnglePanels.band(arc, new Range(0, 1)).stream()
        .flatMap(rectangle -> rectangle.stream().limit(2))
        .map(corner -> Math.round(corner.getX() / (Math.PI / 4)))
        .toList();
  }
}
