package crease.entropy.internal.lower;

import crease.exact.interval.Inverse;
import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The image of a convex bit of a part, as the {@link Metric} sees it. */
final class Image {
  /** A vector that is shortened to less than this share lies in the span of those before. */
  private static final double DEPENDENT = 1e-9;

  /** A curve is not straight if its speed changes by more than this share. */
  private static final double EVEN_SPEED = 0.75;

  /** Cells are sought this many slacks beyond an image's own thickness. */
  private static final double SOUGHT = 3;

  /** An image may sag by so many slacks within one cell. */
  private static final double SAG = 3;

  /** An image is given up below this share of the slack, or of its power. */
  private static final double NEGLIGIBLE = 0.125;

  final Outline source;
  final Height[] values;
  final double[] middle;

  /** The image of the middle, in the map's own variables. */
  final double[] centre;

  /** Unit vectors at right angles. The first span the stretched directions. */
  final double[][] basis;

  /** Its volume along those, and what that {@link Core#worth counts for}. */
  final double size;

  final double worth;

  /** That of the cells at its place. */
  final Grain grain;

  private final Setting setting;
  private final boolean straight;

  Image(Outline source, Height[] values, Setting setting, Grain usual) {
    this.source = source;
    this.values = values;
    this.setting = setting;
    this.middle = source.middle();
    int n = values.length;
    this.centre = new double[n];
    Arrays.setAll(centre, a -> values[a].at(middle));
    this.basis = new double[n][];
    double stretch = 1;
    for (int k = 0; k < n; k++) {
      double length = extendBasis(k);
      stretch *= k < middle.length ? length : 1;
    }
    double reach = source.reach(middle)[0];
    double[] bend = new double[n];
    Arrays.setAll(bend, a -> values[a].bend() * reach * reach);
    double[] sag = Matrices.apply(basis, setting.metric.vector(bend));
    this.size = Math.max(stretch * source.volume(), Matrices.length(sag));
    double[] place = setting.metric.point(centre);
    this.worth = setting.core.worth(size, middle.length, place);
    this.grain =
        usual.times(setting.core.scale(place, StrictMath.pow(size, 1.0 / middle.length) / 2));
    this.straight =
        2 * Math.abs(sag[0]) <= EVEN_SPEED * stretch * reach
            && Matrices.length(Arrays.copyOfRange(sag, 1, n)) <= SAG * grain.slack();
  }

  /** Takes the image of one more axis, and gives what it adds to those before. */
  private double extendBasis(int k) {
    double[] vector = new double[values.length];
    Arrays.setAll(vector, a -> values[a].slope(k, middle));
    basis[k] = setting.metric.vector(vector);
    double whole = Matrices.length(basis[k]);
    double added = Matrices.straighten(basis, k);
    if (!(added > DEPENDENT * whole)) {
      basis[k] = Matrices.generic(values.length)[k];
      Matrices.straighten(basis, k);
      return 0;
    }
    return added;
  }

  /** Whether it is far smaller than a cell is thick. */
  boolean isNegligible() {
    return !(size > NEGLIGIBLE * StrictMath.pow(grain.slack(), middle.length));
  }

  /** Whether one cell could hold all of it. */
  boolean isStraight() {
    return straight;
  }

  /**
   * Affine functions of the metric's coordinates that are at least 0 at the corners of any cell
   * that it is likely to cross.
   */
  List<double[]> footprint() {
    int n = values.length;
    int d = middle.length;
    double[] place = setting.metric.point(centre);
    List<double[]> bounds = new ArrayList<>();
    double widest = 0;
    for (int k = d; k < n; k++) {
      Height across = along(setting.metric.ownCovector(basis[k]));
      double[] range = across.range(source);
      double room = 2 * across.blur(middle) + SOUGHT * grain.slack();
      bounds.add(through(basis[k], place, room - range[0]));
      bounds.add(through(Matrices.scaled(basis[k], -1), place, room + range[1]));
      widest = Math.max(widest, room);
    }
    double[][] rows = new double[d][];
    Arrays.setAll(rows, k -> setting.metric.ownCovector(basis[k]));
    for (double[] normal : normals(rows)) {
      double least = along(Matrices.times(normal, rows)).range(source)[0];
      bounds.add(through(Matrices.times(Arrays.copyOf(normal, n), basis), place, widest - least));
    }
    return bounds;
  }

  /** The affine function with these slopes, and a value at a point. */
  private static double[] through(double[] slopes, double[] point, double value) {
    double[] function = Arrays.copyOf(slopes, slopes.length + 1);
    function[slopes.length] = value - Matrices.dot(slopes, point);
    return function;
  }

  /**
   * For each face of the source, the inward unit normal of its image in some stretched coordinates.
   *
   * @param rows give those coordinates
   * @throws ArithmeticException if the image is flat in them
   */
  List<double[]> normals(double[][] rows) {
    int d = middle.length;
    double[][] slopes = new double[d][];
    Arrays.setAll(slopes, k -> Arrays.copyOf(along(rows[k]).tangent(middle), d));
    double[][] back = Inverse.guess(slopes);
    List<double[]> normals = new ArrayList<>();
    for (double[] face : source.faces) {
      double[] normal = Matrices.times(face, back);
      normals.add(Matrices.scaled(normal, 1 / Matrices.length(normal)));
    }
    return normals;
  }

  /** A linear function of the map's variables on it, which is 0 at its centre. */
  Height along(double[] covector) {
    return Height.along(covector, values, centre);
  }

  /** The least outline within the source whose image crosses a cell, if there is one. */
  Optional<Outline> slabFor(Cell cell) {
    int d = middle.length;
    Optional<Outline> slab = Optional.of(Outline.cube(d, 2 * setting.diameter));
    for (int f = 0; f < cell.outline.faces.size() && slab.isPresent(); f++) {
      double[] face = cell.outline.faces.get(f);
      double[] covector = Matrices.times(face, Arrays.copyOf(cell.inverse, d));
      double margin = grain.margin() * setting.metric.steepness(covector);
      Height height = Height.along(covector, values, cell.centre);
      slab = slab.get().cut(height.levelling(-face[d] - margin, -1, middle, margin / 4));
    }
    return slab.filter(source::holds).filter(found -> staysWithinSides(found, cell));
  }

  private boolean staysWithinSides(Outline slab, Cell cell) {
    for (int k = middle.length; k < values.length; k++) {
      double[] range = Height.along(cell.inverse[k], values, cell.centre).range(slab);
      double most = 1 - grain.margin() * setting.metric.steepness(cell.inverse[k]);
      if (!(-range[0] <= most && range[1] <= most)) {
        return false;
      }
    }
    return true;
  }
}
