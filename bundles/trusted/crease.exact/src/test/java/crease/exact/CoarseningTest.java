package crease.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoarseningTest {
  @Test
  void theCoarsePolygonHoldsEveryVertex() {
    Random random = new Random(5);
    for (int trial = 0; trial < 500; trial++) {
      List<Point> points =
          Stream.generate(
                  () -> Point.of(random.nextInt(), random.nextInt(), 1 + random.nextInt(1 << 28)))
              .limit(1 + trial % 40)
              .toList();

      ConvexPolygon coarse = ConvexPolygon.hull(points).coarsened(3, 1 + trial % 24);

      assertThat(coarse.vertices()).hasSizeBetween(1, 7);
      List<Point> all = Stream.concat(coarse.vertices().stream(), points.stream()).toList();
      assertThat(ConvexPolygon.hull(all).vertices())
          .containsExactlyInAnyOrderElementsOf(coarse.vertices());
    }
  }

  @Test
  void aSlantedSegmentStaysThin() {
    ConvexPolygon segment = ConvexPolygon.hull(List.of(Point.of(1, 1, 3), Point.of(22, 22, 7)));

    assertThat(segment.coarsened(2, 40).vertices())
        .allMatch(z -> Math.abs(z.xToDouble() - z.yToDouble()) < 1e-11);
  }
}
