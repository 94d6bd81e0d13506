package crease.entropy.internal.lower;

import crease.exact.interval.Inverse;
import crease.orbits.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Makes cells: above all the largest that an image crosses. */
final class CellFitter {
  /** A new cell falls short of the image by so many margins. Its slab takes one of them. */
  private static final double SHORT = 3;

  private final Setting setting;

  CellFitter(Setting setting) {
    this.setting = setting;
  }

  /** A cell that reaches a length each way from a point, in no special directions. */
  Optional<Cell> about(double[] point, int directions, double length, Grain usual) {
    double scale = setting.core.scale(setting.metric.point(point), 0);
    Grain grain = usual.times(scale);
    double[][] basis = Matrices.generic(point.length);
    double[][] axes = new double[point.length][];
    for (int k = 0; k < axes.length; k++) {
      Matrices.straighten(basis, k);
      axes[k] =
          setting.metric.ownVector(Matrices.scaled(basis[k], k < directions ? 1 : grain.slack()));
    }
    return inRegion(point, axes, Outline.cube(directions, length * scale), grain);
  }

  /**
   * The cell for an image that is straight, unless its blur leaves nothing of that.
   *
   * @throws ArithmeticException if the image is flat
   */
  Optional<Cell> fit(Image image) {
    double[][] axes = leaning(image);
    double[][] rows = Inverse.guess(Matrices.transpose(axes));
    double[] centre = image.centre;
    for (int k = image.middle.length; k < axes.length; k++) {
      double[] range = image.along(rows[k]).range(image.source);
      centre = Matrices.plus(centre, (range[0] + range[1]) / 2, axes[k]);
      axes[k] = Matrices.scaled(axes[k], (range[1] - range[0]) / 2 + image.grain.slack());
    }
    double[] middle = centre;
    return outline(image, Arrays.copyOf(rows, image.middle.length))
        .flatMap(outline -> inRegion(middle, axes, outline, image.grain));
  }

  private Optional<Cell> inRegion(double[] centre, double[][] axes, Outline outline, Grain grain) {
    return setting
        .within(centre, axes, outline, grain.margin())
        .map(inside -> new Cell(centre, axes, inside, grain, setting));
  }

  /** The points that lie within the image of each face, however that is blurred. */
  private Optional<Outline> outline(Image image, double[][] rows) {
    int d = rows.length;
    List<double[]> normals = image.normals(rows);
    Optional<Outline> outline = Optional.of(Outline.cube(d, 2 * setting.diameter));
    for (int f = 0; f < normals.size() && outline.isPresent(); f++) {
      double[] covector = Matrices.times(normals.get(f), rows);
      Height height = image.along(covector);
      double[] onFace = image.source.cornerOn(f);
      double margin = SHORT * image.grain.margin() * setting.metric.steepness(covector);
      double[] face = Arrays.copyOf(normals.get(f), d + 1);
      face[d] = -(height.at(onFace) + height.blur(onFace) + margin);
      outline = outline.get().cut(face);
    }
    return outline;
  }

  /**
   * The image's basis in the map's own variables, with each side leant along the stretched axes.
   */
  private double[][] leaning(Image image) {
    int d = image.middle.length;
    double[][] axes = new double[image.basis.length][];
    Arrays.setAll(axes, k -> setting.metric.ownVector(image.basis[k]));
    double[][] leans = Lean.of(image.basis, d, image.centre, setting);
    for (int k = d; k < axes.length; k++) {
      axes[k] = Matrices.plus(axes[k], 1, Matrices.times(leans[k - d], Arrays.copyOf(axes, d)));
    }
    return axes;
  }
}
