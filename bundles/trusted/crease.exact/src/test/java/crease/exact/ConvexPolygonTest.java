package crease.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConvexPolygonTest {
  private static final List<Point> CORNERS =
      List.of(Point.of(0, 0), Point.of(2, 0), Point.of(2, 2), Point.of(0, 2));
  private static final ConvexPolygon SQUARE = ConvexPolygon.hull(CORNERS);

  @Test
  void theHullDropsInnerRepeatedAndCollinearPoints() {
    List<Point> points = new ArrayList<>(CORNERS);
    points.addAll(List.of(Point.of(1, 1), Point.of(1, 0), Point.of(0, 1), Point.of(4, 4, 2)));
    assertThat(ConvexPolygon.hull(points).vertices()).isEqualTo(CORNERS);
    assertThat(ConvexPolygon.hull(List.of(Point.of(1, 1), Point.of(2, 2), Point.ORIGIN)).vertices())
        .containsExactly(Point.ORIGIN, Point.of(2, 2));
  }

  @Test
  void aCutCanLeaveAnAreaASegmentAPointOrNothing() {
    assertThat(SQUARE.cut(HalfPlane.of(-1, -1, 1)).vertices())
        .containsExactly(Point.ORIGIN, Point.of(1, 0), Point.of(0, 1));
    assertThat(SQUARE.cut(HalfPlane.of(-1, 0, 0)).vertices())
        .containsExactly(Point.ORIGIN, Point.of(0, 2));
    assertThat(SQUARE.cut(HalfPlane.of(-1, -1, 0)).vertices()).containsExactly(Point.ORIGIN);
    assertThat(SQUARE.cut(HalfPlane.of(-1, 0, -1)).isEmpty()).isTrue();
  }

  @Test
  void onlyTheInteriorIsSurrounded() {
    assertThat(SQUARE.surrounds(Point.of(1, 1))).isTrue();
    assertThat(List.of(Point.ORIGIN, Point.of(0, 1), Point.of(3, 1))).noneMatch(SQUARE::surrounds);
    assertThat(SQUARE.cut(HalfPlane.of(-1, 0, 0)).surrounds(Point.of(0, 1))).isFalse();
    assertThat(SQUARE.cut(HalfPlane.of(-1, 0, -1)).surrounds(Point.of(1, 1))).isFalse();
  }

  @Test
  void aCutSegmentStaysASegment() {
    assertThat(SQUARE.cut(List.of(HalfPlane.of(-1, 0, 0), HalfPlane.of(0, 1, -1))).vertices())
        .containsExactly(Point.of(0, 1), Point.of(0, 2));
  }

  @Test
  void aMirrorImageStillHoldsItsPointsAndItsBorder() {
    ConvexPolygon image =
        SQUARE.image(List.of(AffineMap.of(Matrix.of(-1, 0, 0, 1), Vector.of(0, 0))));
    assertThat(image.contains(Point.of(-1, 1))).isTrue();
    assertThat(image.contains(Point.of(0, 1))).isTrue();
    assertThat(image.contains(Point.of(Rational.parse("1e-300"), Rational.ONE))).isFalse();
  }

  @Test
  void aCutHoldsJustThePointsOfBoth() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      HalfPlane half =
          HalfPlane.of(random.nextInt(7) - 3, random.nextInt(7) - 3, random.nextInt(7) - 3);
      ConvexPolygon part = SQUARE.cut(half);
      Point point = Point.of(random.nextInt(7) - 1, random.nextInt(7) - 1, 2);
      if (part.hasArea()) {
        assertThat(part.contains(point)).isEqualTo(SQUARE.contains(point) && half.contains(point));
      } else {
        assertThat(CORNERS).allMatch(corner -> half.side(corner) <= 0);
      }
    }
  }
}
