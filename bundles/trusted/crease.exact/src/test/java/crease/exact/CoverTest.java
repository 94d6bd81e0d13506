package crease.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CoverTest {
  private static final ConvexPolygon SQUARE =
      ConvexPolygon.hull(
          List.of(Point.of(-1, -1), Point.of(1, -1), Point.of(1, 1), Point.of(-1, 1)));
  private static final HalfPlane LEFT = HalfPlane.of(-1, 0, 0);
  private static final HalfPlane UP = HalfPlane.of(0, 1, 0);

  @Test
  void setsThatOnlyTouchCover() {
    List<List<HalfPlane>> sets =
        List.of(List.of(LEFT, UP), List.of(LEFT.opposite()), List.of(LEFT, UP.opposite()));
    assertThat(Cover.gap(SQUARE, sets)).isEmpty();
  }

  @Test
  void theThinnestGapIsFound() {
    Rational width = Rational.parse("1e-100");
    HalfPlane right = HalfPlane.of(Rational.ONE, Rational.ZERO, width.negate());
    Point gap = Cover.gap(SQUARE, List.of(List.of(LEFT), List.of(right))).orElseThrow();
    assertThat(gap.x()).isStrictlyBetween(Rational.ZERO, width);
  }

  @Test
  void theWitnessAvoidsASetWithoutArea() {
    Point first = Cover.gap(SQUARE, List.of()).orElseThrow();
    HalfPlane line = HalfPlane.leftOf(first, Point.ORIGIN);
    Point gap = Cover.gap(SQUARE, List.of(List.of(line, line.opposite()))).orElseThrow();
    assertThat(line.side(gap)).isNotZero();
    assertThat(SQUARE.contains(gap)).isTrue();
  }
}
