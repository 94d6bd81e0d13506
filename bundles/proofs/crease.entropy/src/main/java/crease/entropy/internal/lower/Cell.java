package crease.entropy.internal.lower;

import crease.exact.interval.Inverse;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A cell in the making. Its stretched axes have the length 1 in the {@link Metric}, and its outline
 * says how far it reaches along them. Along each other axis it reaches from -1 to 1.
 */
final class Cell {
  /**
   * What is lost at borders is reckoned from the rest of a cell, if that is at least this share.
   */
  private static final double LEAST_CLEAR = 0.1;

  final double[] centre;
  final double[][] axes;

  /** The rows give its own coordinates of an offset from the centre. */
  final double[][] inverse;

  final Outline outline;
  final Grain grain;

  /** The volume of its outline, and what that {@link Core#worth counts for}. */
  final double size;

  final double worth;

  /** The corners of its outline in the metric's coordinates, and their mean. */
  final double[][] corners;

  final double[] place;

  final List<Part> parts = new ArrayList<>(2);

  /** The index of the next cell of each slab. */
  int[] next = {};

  /** Its place among the cells of its tower. */
  int index;

  /** In proportion to how many paths come to it. */
  double flux;

  /** How much of its size lies too near a border to be in any part. */
  double grazed;

  /** The worth of its image, and the most of that which a new cell could win. */
  double imageWorth;

  double gain;

  /**
   * A cell that has no parts yet.
   *
   * @throws ArithmeticException if the axes are not independent
   */
  Cell(double[] centre, double[][] axes, Outline outline, Grain grain, Setting setting) {
    Metric metric = setting.metric;
    this.grain = grain;
    this.centre = centre;
    this.axes = axes;
    this.inverse = Inverse.guess(Matrices.transpose(axes));
    this.outline = outline;
    this.size = outline.volume();
    this.corners = new double[outline.corners.size()][];
    Arrays.setAll(corners, k -> metric.point(at(outline.corners.get(k).point())));
    this.place = metric.point(at(outline.middle()));
    this.worth = setting.core.worth(size, outline.dimension(), place);
  }

  Stream<Part.Slab> slabs() {
    return parts.stream().flatMap(part -> part.slabs.stream());
  }

  /** Brings what it keeps of its parts up to date. */
  void sumUp() {
    next = slabs().mapToInt(slab -> slab.next().index).toArray();
    imageWorth = 0;
    for (Part part : parts) {
      imageWorth += (part.spent + part.unused) / Math.max(LEAST_CLEAR, 1 - grazed / size);
    }
  }

  /** The point with these first coordinates, and 0 for the others. */
  double[] at(double[] own) {
    return Matrices.plus(centre, 1, Matrices.times(Arrays.copyOf(own, axes.length), axes));
  }

  /** Its points whose stretched coordinates are within a reach of a middle. */
  List<TaylorModel> points(double[] middle, double[] reach) {
    double[] at = at(middle);
    List<TaylorModel> points = new ArrayList<>();
    for (int a = 0; a < centre.length; a++) {
      TaylorModel sum = TaylorModel.of(Range.of(at[a]));
      for (int k = 0; k < axes.length; k++) {
        double length = k < reach.length ? reach[k] : 1;
        sum = sum.plus(TaylorModel.symbol(k).times(Range.of(axes[k][a] * length)));
      }
      points.add(sum);
    }
    return points;
  }
}
