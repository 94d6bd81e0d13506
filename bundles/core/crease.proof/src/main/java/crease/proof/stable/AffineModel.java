package crease.proof.stable;

import crease.exact.interval.Jet;
import crease.exact.interval.TaylorModel;
import java.util.Arrays;
import java.util.List;

/**
 * Affine functions of n variables, whose coefficients depend on the parameters. A row has the n
 * coefficients of one function, and then its constant. A point is given by n + 1 homogeneous
 * coordinates: (u, w) stands for u / w.
 */
final class AffineModel {
  private final TaylorModel[][] rows;

  private AffineModel(TaylorModel[][] rows) {
    this.rows = rows;
  }

  /** The affine functions that have these values and derivatives at 0. */
  static AffineModel of(List<Jet> functions, int n) {
    TaylorModel[][] rows = new TaylorModel[functions.size()][n + 1];
    for (int a = 0; a < rows.length; a++) {
      Jet function = functions.get(a);
      Arrays.setAll(rows[a], b -> b < n ? function.slope(b) : function.value());
    }
    return new AffineModel(rows);
  }

  /** The coefficient of a variable in a function; for the index n, its constant. */
  TaylorModel get(int function, int variable) {
    return rows[function][variable];
  }

  int size() {
    return rows.length;
  }

  /** w times the value of each function at the point (u, w), and then w: the image of the point. */
  TaylorModel[] at(TaylorModel[] point) {
    TaylorModel[] image = new TaylorModel[rows.length + 1];
    for (int a = 0; a < rows.length; a++) {
      image[a] = TaylorModel.ZERO;
      for (int b = 0; b < point.length; b++) {
        image[a] = image[a].plus(rows[a][b].times(point[b]));
      }
    }
    image[rows.length] = point[point.length - 1];
    return image;
  }

  /** The linear map whose matrix is that of this one, plus a multiple of the identity. */
  AffineModel linearPlus(TaylorModel multiple) {
    TaylorModel[][] sum = new TaylorModel[rows.length][];
    for (int a = 0; a < rows.length; a++) {
      sum[a] = rows[a].clone();
      sum[a][a] = rows[a][a].plus(multiple);
      sum[a][rows.length] = TaylorModel.ZERO;
    }
    return new AffineModel(sum);
  }

  /** This map after another. */
  AffineModel after(AffineModel first) {
    int n = rows.length;
    TaylorModel[][] product = new TaylorModel[n][n + 1];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b <= n; b++) {
        product[a][b] = b < n ? TaylorModel.ZERO : rows[a][n];
        for (int k = 0; k < n; k++) {
          product[a][b] = product[a][b].plus(rows[a][k].times(first.rows[k][b]));
        }
      }
    }
    return new AffineModel(product);
  }
}
