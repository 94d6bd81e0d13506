package crease.entropy.internal.lower;

import crease.certificate.entropy.LowerBound;
import crease.certificate.polytope.Row;
import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Cuts through the middle of each slab, along its first two stretched axes, for drawing. */
public final class Sections {
  private Sections() {}

  /** The corners of each section, in their order round it. */
  public static List<List<double[]>> of(LowerBound bound) {
    List<List<double[]>> sections = new ArrayList<>();
    for (LowerBound.Cell cell : bound.cells()) {
      double[] centre = cell.centre().doubles();
      double[][] axes =
          cell.axes().stream().limit(bound.directions()).map(Row::doubles).toArray(double[][]::new);
      for (LowerBound.Slab slab : cell.slabs()) {
        sections.add(
            corners(slab).stream()
                .map(own -> Matrices.plus(centre, 1, Matrices.times(own, axes)))
                .toList());
      }
    }
    return sections;
  }

  /** In the cell's own coordinates. */
  private static List<double[]> corners(LowerBound.Slab slab) {
    int shown = Math.min(2, slab.middle().size());
    Optional<Outline> outline = Optional.of(Outline.cube(shown, 1));
    for (Row normal : slab.faces()) {
      double[] face = Arrays.copyOf(Matrices.scaled(normal.doubles(), -1), shown + 1);
      face[shown] = 1;
      outline = outline.flatMap(part -> part.cut(face));
    }
    double[] radius = slab.radius().doubles();
    return outline.stream()
        .flatMap(part -> part.corners.stream())
        .map(Outline.Corner::point)
        .sorted(Comparator.comparingDouble(s -> StrictMath.atan2(s[shown - 1], s[0])))
        .map(
            s -> {
              double[] own = slab.middle().doubles();
              Arrays.setAll(own, k -> k < shown ? own[k] + s[k] * radius[k] : own[k]);
              return own;
            })
        .toList();
  }
}
