package crease.stable;

import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.proof.pieces.Jets;
import crease.proof.stable.Branch;
import java.util.List;

/** An affine piece of one map, in doubles. Its matrices act on (z - o, 1) for an origin o. */
final class RoundedPiece {
  /** Gives the same form of the image. */
  private final double[][] map;

  /** Each row gives a number that is positive within the piece. */
  private final double[][] borders;

  private RoundedPiece(double[][] map, double[][] borders) {
    this.map = map;
    this.borders = borders;
  }

  /** An affine piece of all the maps of a box: its functions and their derivatives at an origin. */
  static final class Moving {
    private final double[] origin;
    private final List<Jet> next;
    private final List<Jet> borders;

    Moving(Branch branch, double[] origin, Jets jets) {
      this.origin = origin;
      this.next = jets.next(branch.leaf());
      this.borders = branch.inward(jets);
    }

    /**
     * The piece of one map, to first order in the parameters.
     *
     * @param place where each is in its range, from -1 to 1; the middle for those past the end
     */
    RoundedPiece at(double... place) {
      int n = origin.length;
      double[][] map = new double[n + 1][n + 1];
      for (int a = 0; a < n; a++) {
        map[a] = row(next.get(a), place);
        map[a][n] -= origin[a];
      }
      map[n][n] = 1;
      return new RoundedPiece(
          map, borders.stream().map(border -> row(border, place)).toArray(double[][]::new));
    }

    private double[] row(Jet function, double[] place) {
      double[] row = new double[origin.length + 1];
      for (int b = 0; b < row.length; b++) {
        TaylorModel entry = b < origin.length ? function.slope(b) : function.value();
        row[b] = entry.constant().middle();
        for (int k = 0; k < place.length; k++) {
          row[b] += place[k] * entry.slope(k).middle();
        }
      }
      return row;
    }
  }

  boolean holds(double[] point) {
    for (double[] border : borders) {
      if (!(Squares.dot(border, point) > 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the cycle of a word keeps within its pieces.
   *
   * @throws ArithmeticException if it has the multiplier 1
   */
  static boolean admit(List<RoundedPiece> word) {
    double[][] round = Squares.product(word.stream().map(piece -> piece.map).toList());
    int n = round.length - 1;
    Range[] offset = new Range[n];
    for (int a = 0; a < n; a++) {
      offset[a] = Range.of(round[a][n]);
    }
    Range[] fixed = Squares.inverseOfOneLess(round, n).times(offset);
    double[] point = new double[n + 1];
    for (int a = 0; a <= n; a++) {
      point[a] = a < n ? fixed[a].middle() : 1;
    }
    for (RoundedPiece piece : word) {
      if (!piece.holds(point)) {
        return false;
      }
      point = Squares.times(piece.map, point);
    }
    return true;
  }
}
