package crease.cells.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.ConvexPolygon;
import crease.exact.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolygonTest {
  private final Random random = new Random(5);

  private static List<Point> exact(Polygon polygon) {
    return IntStream.range(0, polygon.size())
        .mapToObj(i -> Point.of((long) polygon.x(i), (long) polygon.y(i)))
        .toList();
  }

  private static List<Point> points(double... coordinates) {
    return exact(Polygon.of(coordinates));
  }

  /** Whole points in no order. In a small square, many are equal or lie on one line. */
  private Polygon cloud(int side) {
    return Polygon.of(random.ints(2L * random.nextInt(12), 0, side).asDoubleStream().toArray());
  }

  private Polygon convex(int side) {
    Polygon polygon = new Polygon();
    new Hulls().join(cloud(side), cloud(side), polygon);
    return polygon;
  }

  @Test
  void aHullIsTheExactOne() {
    Hulls hulls = new Hulls();
    for (int i = 0; i < 2000; i++) {
      int side = i % 2 == 0 ? 4 : 1000;
      Polygon one = cloud(side);
      Polygon other = cloud(side);
      List<Point> all = new ArrayList<>(exact(one));
      all.addAll(exact(other));

      hulls.join(one, other, one);

      assertThat(exact(one)).isEqualTo(ConvexPolygon.hull(all).vertices());
    }
  }

  @Test
  void clippingKeepsOneSideAndItsSlack() {
    Polygon square = Polygon.of(0, 0, 4, 0, 4, 4, 0, 4);
    double[] left = {-1, 0, 1};
    Polygon part = new Polygon();

    part.clip(square, left, 1);
    assertThat(exact(part)).isEqualTo(points(0, 0, 2, 0, 2, 4, 0, 4));
    part.clip(square, left, -2);
    assertThat(part.size()).isZero();
  }

  @Test
  void aMirrorImageIsAnticlockwiseToo() {
    Polygon image = new Polygon();
    image.map(Polygon.of(0, 0, 4, 0, 0, 4), new double[] {-1, 0, 0, 0, 1, 0});

    assertThat(image.holds(-1, 1, 0.5)).isTrue();
    assertThat(image.holds(1, 1, 0)).isFalse();
  }

  @Test
  void aChippedCornerIsFilledInIfTheToleranceAllows() {
    double[] chipped = {0, 0, 400, 0, 400, 399, 399, 400, 0, 400};
    Polygon polygon = Polygon.of(chipped);

    PolygonSimplifier.simplify(polygon, 0.1, 1);
    assertThat(exact(polygon)).isEqualTo(points(chipped));
    PolygonSimplifier.simplify(polygon, 2, 1);
    assertThat(exact(polygon)).isEqualTo(points(0, 0, 400, 0, 400, 400, 0, 400));
  }

  @Test
  void aWidenedPolygonIsConvexOnItsLatticeAndHoldsAllThatItWasGiven() {
    Widener widener = Widener.rounding(10, 40);
    for (int i = 0; i < 300; i++) {
      Polygon cell = new Polygon();
      List<Point> given = new ArrayList<>();
      for (int widenings = 0; widenings < 5; widenings++) {
        Polygon part = convex(i % 2 == 0 ? 4 : 1000);
        given.addAll(exact(part));
        widener.widen(cell, part, widenings);
      }

      ConvexPolygon hull = ConvexPolygon.hull(exact(cell));
      assertThat(exact(cell)).hasSameElementsAs(hull.vertices());
      assertThat(given).allMatch(hull::surrounds);
      assertThat(exact(cell)).allMatch(z -> z.xToDouble() % 10 == 0 && z.yToDouble() % 10 == 0);
    }
  }

  @Test
  void aHullThatWouldBridgeAWideGapIsRefused() {
    Widener widener = Widener.of(1, 10);
    Polygon cell = Polygon.of(0, 0, 100, 0, 100, 100, 0, 100);

    assertThat(widener.widen(cell, Polygon.of(50, 50), 0)).isEqualTo(Widener.Result.HELD);
    assertThat(widener.widen(cell, Polygon.of(105, 50), 0)).isEqualTo(Widener.Result.WIDENED);
    assertThat(widener.widen(cell, Polygon.of(300, 50), 0)).isEqualTo(Widener.Result.REFUSED);
    assertThat(cell.holds(200, 50, 0)).isFalse();
  }
}
