package crease.entropy.internal.lower;

import crease.certificate.entropy.LowerBound;
import crease.certificate.polytope.Row;
import crease.exact.Rational;
import crease.orbits.Matrices;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Writes the weighed cells of a tower as a {@link LowerBound}, in short decimals. */
final class Assembly {
  /** The share of a weight, and so of the rate, that its digits may cost. */
  private static final double WEIGHT_ROUNDING = 1e-7;

  private final double[] units;
  private final double[] weights;

  /** The index of each cell among those that are kept. */
  private final int[] places;

  private Assembly(double[] units, double[] weights) {
    this.units = units;
    this.weights = weights;
    this.places = new int[weights.length];
    for (int i = 1; i < places.length; i++) {
      places[i] = places[i - 1] + (weights[i - 1] > 0 ? 1 : 0);
    }
  }

  /** The rate that will be written for a weighing, but for its last digit. */
  static double rate(Weighing weighing) {
    return Math.max(1, weighing.rate() * (1 - 2 * WEIGHT_ROUNDING));
  }

  /** The cells that will be written, in their order. */
  static List<Cell> kept(Weighing weighing) {
    return weighing.cells.stream().filter(cell -> weighing.weights[cell.index] > 0).toList();
  }

  /** The bound of a weighing, unless its rate is too near 1. */
  static Optional<LowerBound> of(Weighing weighing, Setting setting) {
    Rational rate = decimal(rate(weighing), WEIGHT_ROUNDING);
    if (!rate.isAbove(Rational.ONE)) {
      return Optional.empty();
    }
    List<Cell> kept = kept(weighing);
    Assembly assembly = new Assembly(setting.units, weighing.weights);
    return Optional.of(
        new LowerBound(
            rate, kept.get(0).outline.dimension(), kept.stream().map(assembly::cell).toList()));
  }

  private boolean isKept(Cell cell) {
    return weights[cell.index] > 0;
  }

  private LowerBound.Cell cell(Cell cell) {
    double rounding = cell.grain.rounding();
    // A stretched axis is multiplied by coordinates of up to this size.
    double reach =
        Math.max(1, Matrices.largest(cell.outline.reach(new double[cell.outline.dimension()])));
    List<Row> axes = new ArrayList<>();
    for (double[] axis : cell.axes) {
      axes.add(row(axis, a -> rounding * units[a] / reach));
    }
    List<LowerBound.Slab> slabs = new ArrayList<>();
    for (Part part : cell.parts) {
      for (Part.Slab slab : part.slabs) {
        if (isKept(slab.next())) {
          slabs.add(slab(slab, part, rounding));
        }
      }
    }
    double weight = weights[cell.index];
    return new LowerBound.Cell(
        row(cell.centre, a -> rounding * units[a]),
        axes,
        decimal(weight, WEIGHT_ROUNDING * weight),
        slabs);
  }

  /**
   * In three directions or more, the faces of two slabs may all fail to part them. The faces of
   * their parts do, and are then written too.
   */
  private LowerBound.Slab slab(Part.Slab slab, Part part, double rounding) {
    int d = part.outline.dimension();
    double[] middle = slab.outline().middle();
    double[] reach = slab.outline().reach(middle);
    List<double[]> faces = new ArrayList<>(d > 1 ? slab.outline().faces : List.of());
    faces.addAll(d > 2 ? part.outline.faces : List.of());
    List<Row> normals = new ArrayList<>();
    for (double[] face : faces) {
      double[] normal = new double[d];
      Arrays.setAll(normal, k -> -face[k] * reach[k] / Matrices.at(face, middle));
      normals.add(row(normal, k -> rounding / Matrices.largest(reach)));
    }
    return new LowerBound.Slab(
        row(middle, k -> rounding), row(reach, k -> rounding), normals, places[slab.next().index]);
  }

  private static Row row(double[] values, IntToDoubleFunction rounding) {
    List<Rational> entries = new ArrayList<>();
    for (int a = 0; a < values.length; a++) {
      entries.add(decimal(values[a], rounding.applyAsDouble(a)));
    }
    return new Row(entries);
  }

  /** A short decimal within half of a tolerance of a value. */
  private static Rational decimal(double value, double tolerance) {
    int places = (int) Math.ceil(-StrictMath.log10(tolerance));
    double digits = Math.rint(value * StrictMath.pow(10, places));
    return Rational.of(
        Math.abs(digits) < 1e15
            ? BigDecimal.valueOf((long) digits, places)
            : BigDecimal.valueOf(value));
  }
}
