package crease.polytopes.internal;

import java.util.Arrays;
import java.util.List;

/**
 * What has happened to a part of a cell since its credit was 1.
 *
 * @param moments when each cut came, and by which border
 * @param planes the borders of the last few cuts
 */
record Past(int steps, List<Shares.Cut> cuts, List<Moment> moments, List<Plane> planes) {
  static final Past NONE = new Past(0, List.of(), List.of(), List.of());

  record Moment(int step, int border) {}

  /** The normal of a border that is carried forward: as it is, and {@link Frame#flattened}. */
  @SuppressWarnings("ArrayRecordComponent")
  record Plane(double[] whole, double[] flat) {}

  /** After one more cut, by a border with this inequality. */
  Past then(Shares.Cut cut, double[] side) {
    double[] normal = Arrays.copyOf(side, side.length - 1);
    List<Plane> kept =
        planes.subList(Math.max(0, planes.size() + 1 - normal.length), planes.size());
    return new Past(
        steps,
        Lists.with(cuts, cut),
        Lists.with(moments, new Moment(steps, cut.side().border())),
        Lists.with(kept, new Plane(normal, normal)));
  }

  /** After a step. */
  Past carried(Passage passage) {
    List<Plane> moved =
        planes.stream()
            .map(p -> new Plane(passage.carry(p.whole()), passage.carry(p.flat())))
            .toList();
    return new Past(steps + 1, cuts, moments, moved);
  }

  /** In a cell whose sets are long in so many directions. */
  Past flattened(Frame frame, int directions) {
    List<Plane> flat =
        planes.stream()
            .map(p -> new Plane(p.whole(), frame.flattened(p.flat(), directions)))
            .toList();
    return new Past(steps, cuts, moments, flat);
  }
}
