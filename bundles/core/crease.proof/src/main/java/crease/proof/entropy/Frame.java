package crease.proof.entropy;

import crease.certificate.entropy.LowerBound;
import crease.certificate.polytope.Work;
import crease.exact.interval.Inverse;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import java.util.ArrayList;
import java.util.List;

/** A cell of a {@link LowerBound}: the change to its own coordinates and back, and its slabs. */
final class Frame {
  private final double[] centre;

  /** The axes are its columns. */
  private final Range[][] outward;

  private final Range[][] inward;
  private final List<Section> sections = new ArrayList<>();

  /**
   * Encloses the inverse of a cell's axes.
   *
   * @throws ArithmeticException if they may not be independent
   */
  Frame(LowerBound.Cell cell, Work work) {
    this.centre = cell.centre().doubles();
    this.outward = new Range[centre.length][centre.length];
    for (int k = 0; k < centre.length; k++) {
      double[] axis = cell.axes().get(k).doubles();
      for (int a = 0; a < centre.length; a++) {
        outward[a][k] = Range.of(axis[a]);
      }
    }
    this.inward = Inverse.enclose(outward);
    cell.slabs().forEach(slab -> sections.add(new Section(slab, work)));
  }

  List<Section> sections() {
    return sections;
  }

  /** The points of a slab's cube. Symbol k is its s, or else the cell's own coordinate. */
  List<TaylorModel> points(Section section) {
    List<TaylorModel> own = new ArrayList<>();
    for (int k = 0; k < centre.length; k++) {
      own.add(section.coordinate(k));
    }
    List<TaylorModel> points = new ArrayList<>();
    for (int a = 0; a < centre.length; a++) {
      points.add(sum(outward[a], own).plus(TaylorModel.of(Range.of(centre[a]))));
    }
    return points;
  }

  /** Some points, less the centre. */
  List<TaylorModel> offsets(List<TaylorModel> points) {
    List<TaylorModel> offsets = new ArrayList<>();
    for (int a = 0; a < centre.length; a++) {
      offsets.add(points.get(a).plus(TaylorModel.of(Range.of(-centre[a]))));
    }
    return offsets;
  }

  /** One own coordinate of some {@link #offsets}. */
  TaylorModel coordinate(int k, List<TaylorModel> offsets) {
    return sum(inward[k], offsets);
  }

  /** A linear function of the first own coordinates of some {@link #offsets}. */
  TaylorModel along(Range[] covector, List<TaylorModel> offsets) {
    return sum(times(covector, inward), offsets);
  }

  /** A row times the first rows of a matrix. */
  static Range[] times(Range[] row, Range[][] matrix) {
    Range[] product = new Range[matrix[0].length];
    for (int b = 0; b < product.length; b++) {
      product[b] = Range.ZERO;
      for (int k = 0; k < row.length; k++) {
        product[b] = product[b].plus(row[k].times(matrix[k][b]));
      }
    }
    return product;
  }

  private static TaylorModel sum(Range[] factors, List<TaylorModel> terms) {
    TaylorModel sum = TaylorModel.ZERO;
    for (int k = 0; k < factors.length; k++) {
      sum = sum.plus(terms.get(k).times(factors[k]));
    }
    return sum;
  }
}
