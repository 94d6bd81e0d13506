package crease.proof.entropy;

import crease.certificate.entropy.LowerBound;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Simplex;
import crease.certificate.polytope.Work;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import java.util.Arrays;
import java.util.List;

/**
 * The stretched coordinates of a slab: middle + s radius, for the s of a polytope in the cube. That
 * holds s = 0, so it is never empty. A linear programme suggests how to bound a function on it, but
 * the bound holds whatever is suggested.
 */
final class Section {
  /** About how many steps each face takes in one bound, for each pair of directions. */
  private static final int PER_FACE = 200;

  private final double[] middle;
  private final double[] radius;
  private final List<double[]> faces;
  private final Work work;

  Section(LowerBound.Slab slab, Work work) {
    this.middle = slab.middle().doubles();
    this.radius = slab.radius().doubles();
    this.faces = slab.faces().stream().map(Row::doubles).toList();
    this.work = work;
  }

  int directions() {
    return middle.length;
  }

  /** For each, the product with s is at most 1. The faces of the cube are not among them. */
  List<double[]> faces() {
    return faces;
  }

  /** A coordinate of the cell, whose s is the symbol of that index. */
  TaylorModel coordinate(int k) {
    return k < middle.length
        ? TaylorModel.symbol(k).times(Range.of(radius[k])).plus(TaylorModel.of(Range.of(middle[k])))
        : TaylorModel.symbol(k);
  }

  /** Holds the values of a function on the slab. */
  Range values(TaylorModel function) {
    if (faces.isEmpty()) {
      return function.range();
    }
    Range[] slopes = new Range[middle.length];
    Arrays.setAll(slopes, function::slope);
    Range values = function.constant();
    for (int k = middle.length; k < function.symbols(); k++) {
      values = values.plus(function.slope(k).times(Range.UNIT));
    }
    return values.plus(new Range(-mostOverS(negated(slopes)), mostOverS(slopes)));
  }

  /** At least the greatest value of a linear function of the cell's stretched coordinates. */
  double most(Range[] covector) {
    Range[] slopes = new Range[middle.length];
    Range atMiddle = Range.ZERO;
    for (int k = 0; k < middle.length; k++) {
      slopes[k] = covector[k].times(Range.of(radius[k]));
      atMiddle = atMiddle.plus(covector[k].times(Range.of(middle[k])));
    }
    return atMiddle.plus(Range.of(mostOverS(slopes))).high();
  }

  /** Whether another section of the cell lies strictly beyond one of its faces, or of its cube. */
  boolean excludes(Section other) {
    for (int k = 0; k < middle.length; k++) {
      double[] gate = new double[middle.length];
      for (int sign = -1; sign <= 1; sign += 2) {
        gate[k] = sign;
        if (liesBeyond(gate, other)) {
          return true;
        }
      }
    }
    return faces.stream().anyMatch(face -> liesBeyond(face, other));
  }

  private boolean liesBeyond(double[] face, Section other) {
    Range[] covector = new Range[middle.length];
    Range atFace = Range.ONE;
    for (int k = 0; k < middle.length; k++) {
      covector[k] = Range.of(face[k]).over(Range.of(radius[k]));
      atFace = atFace.plus(covector[k].times(Range.of(middle[k])));
    }
    return -other.most(negated(covector)) > atFace.high();
  }

  /**
   * At least the greatest product of some slopes with s. Each face times a multiple m >= 0 adds at
   * most m to it, and what is left of the slopes is bounded on the cube.
   */
  private double mostOverS(Range[] slopes) {
    work.spend(PER_FACE * (faces.size() + 1L) * slopes.length * slopes.length, 0);
    Range[] rest = slopes.clone();
    Range most = Range.ZERO;
    double[] multiples = faces.isEmpty() ? new double[0] : guessMultiples(slopes);
    for (int face = 0; face < multiples.length; face++) {
      if (multiples[face] > 0) {
        Range multiple = Range.of(multiples[face]);
        most = most.plus(multiple);
        for (int k = 0; k < rest.length; k++) {
          rest[k] = rest[k].minus(multiple.times(Range.of(faces.get(face)[k])));
        }
      }
    }
    for (Range slope : rest) {
      most = most.plus(slope.abs());
    }
    return most.high();
  }

  private double[] guessMultiples(Range[] slopes) {
    int d = slopes.length;
    Simplex programme = new Simplex(d);
    for (double[] face : faces) {
      double[] row = new double[d + 1];
      Arrays.setAll(row, k -> k < d ? -face[k] : 1);
      programme.add(row);
    }
    double[] target = new double[d + 1];
    Arrays.setAll(target, k -> k < d ? -slopes[k].middle() : 0);
    programme.least(target);
    int[] support = programme.support();
    double[] weights = programme.weights();
    double[] multiples = new double[faces.size()];
    for (int k = 0; k < support.length; k++) {
      if (support[k] >= 2 * d) {
        multiples[support[k] - 2 * d] = weights[k];
      }
    }
    return multiples;
  }

  private static Range[] negated(Range[] row) {
    Range[] negated = new Range[row.length];
    Arrays.setAll(negated, k -> row[k].negate());
    return negated;
  }
}
