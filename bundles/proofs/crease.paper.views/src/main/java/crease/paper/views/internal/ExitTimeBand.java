package crease.paper.views.internal;

import crease.base.Interruption;
import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import java.util.ArrayList;
import java.util.List;

/**
 * What a window shows of D_p: the points that take exactly p steps to leave a half-plane. This
 * needs none of the induced map's assumptions; where they hold, it is the paper's D_p.
 *
 * @param region the closure of D_p
 * @param edge its side on the p-th preimage of the switching line
 * @param mouth its side on the switching line itself
 */
record ExitTimeBand(int p, ConvexPolygon region, ConvexPolygon edge, ConvexPolygon mouth) {
  private static final HalfPlane NO_LINE = HalfPlane.of(0, 0, 0);

  /** D_1 to D_count, or fewer if the map sends the whole plane into the switching line. */
  static List<ExitTimeBand> upTo(int count, HalfPlane side, AffineMap map, ConvexPolygon window) {
    List<ExitTimeBand> bands = new ArrayList<>();
    ConvexPolygon remaining = window.cut(List.of(side));
    HalfPlane stays = side.preimage(map);
    for (int p = 1; p <= count && !stays.equals(NO_LINE); p++) {
      Interruption.check();
      ConvexPolygon region = remaining.cut(List.of(stays.opposite()));
      bands.add(
          new ExitTimeBand(
              p, region, region.cut(List.of(stays)), region.cut(List.of(side.opposite()))));
      remaining = remaining.cut(List.of(stays));
      stays = stays.preimage(map);
    }
    return bands;
  }
}
