package crease.entropy.internal.lower;

import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.orbits.Matrices;

/**
 * A function on a cell, in doubles. It is affine in the stretched coordinates, but for an error and
 * a blur: what the other coordinates and the parameters add to it. If just one coordinate is
 * stretched, its square and its products with those others are kept as well.
 */
final class Height {
  /** The share of a value that rounding may cost the checker. */
  private static final double ROUNDING = 0x1p-48;

  /**
   * Each error counts double: the checker expands about another point, and may err the other way.
   */
  private static final int DOUBT = 2;

  private static final int NEWTON_STEPS = 4;

  private final int stretched;

  /** The stretched coordinates are measured from here. */
  private final double[] origin;

  /** By symbol. The symbols that are not stretched run from -1 to 1. */
  private final double[] slopes;

  /** By symbol, the coefficient of its product with the first. */
  private final double[] bends;

  private double offset;
  private double error;

  private Height(double[] origin, int symbols) {
    this.stretched = origin.length;
    this.origin = origin;
    this.slopes = new double[symbols];
    this.bends = new double[symbols];
  }

  /**
   * What a model encloses, whose stretched symbols run through origin - reach to origin + reach.
   *
   * @param bent whether to keep the products with the first symbol
   */
  static Height of(TaylorModel model, double[] origin, double[] reach, int symbols, boolean bent) {
    Height height = new Height(origin, symbols);
    height.offset = height.middleOf(model.offset());
    height.error += ROUNDING * model.range().magnitude();
    for (int k = 0; k < symbols; k++) {
      double unit = k < origin.length ? reach[k] : 1;
      height.slopes[k] = height.middleOf(model.slope(k)) / unit;
      for (int l = 0; l <= k; l++) {
        if (l == 0 && bent && origin.length == 1) {
          height.bends[k] = height.middleOf(model.bend(k, l)) / unit / reach[0];
        } else {
          height.error += DOUBT * model.bend(k, l).magnitude();
        }
      }
    }
    return height;
  }

  private double middleOf(Range coefficient) {
    error += DOUBT * (coefficient.high() - coefficient.low()) / 2;
    return coefficient.middle();
  }

  /** A linear function of some heights, less its value at a point. */
  static Height along(double[] covector, Height[] heights, double[] from) {
    Height sum = new Height(heights[0].origin, heights[0].slopes.length);
    for (int a = 0; a < heights.length; a++) {
      sum.offset += covector[a] * (heights[a].offset - from[a]);
      sum.error += Math.abs(covector[a]) * heights[a].error;
      for (int k = 0; k < sum.slopes.length; k++) {
        sum.slopes[k] += covector[a] * heights[a].slopes[k];
        sum.bends[k] += covector[a] * heights[a].bends[k];
      }
    }
    return sum;
  }

  /** This times a sign. */
  Height signed(double sign) {
    return along(new double[] {sign}, new Height[] {this}, new double[1]);
  }

  double at(double[] point) {
    double first = point[0] - origin[0];
    double value = offset + bends[0] * first * first;
    for (int k = 0; k < stretched; k++) {
      value += slopes[k] * (point[k] - origin[k]);
    }
    return value;
  }

  /** The derivative along a symbol. */
  double slope(int symbol, double[] point) {
    return slopes[symbol] + (symbol == 0 ? 2 : 1) * bends[symbol] * (point[0] - origin[0]);
  }

  /** The coefficient of the square of the first coordinate. */
  double bend() {
    return bends[0];
  }

  double error() {
    return error;
  }

  /** How far the true values over a point may be from {@link #at}. */
  double blur(double[] point) {
    double blur = error;
    for (int k = stretched; k < slopes.length; k++) {
      blur += Math.abs(slope(k, point));
    }
    return blur;
  }

  /** The affine function that touches {@link #at} at a point. */
  double[] tangent(double[] point) {
    double[] tangent = new double[stretched + 1];
    tangent[stretched] = at(point);
    for (int k = 0; k < stretched; k++) {
      tangent[k] = slope(k, point);
      tangent[stretched] -= tangent[k] * point[k];
    }
    return tangent;
  }

  /** The least and the greatest value on an outline, as the checker will enclose them. */
  double[] range(Outline outline) {
    double[] middle = outline.middle();
    double reach = outline.reach(middle)[0];
    double blur = blur(middle);
    for (int k = stretched; k < slopes.length; k++) {
      blur += Math.abs(bends[k]) * reach;
    }
    double sag = bends[0] * reach * reach;
    double[] tangent = tangent(middle);
    return new double[] {
      outline.least(tangent) + Math.min(0, sag) - blur,
      -outline.least(Matrices.scaled(tangent, -1)) + Math.max(0, sag) + blur
    };
  }

  /**
   * An affine function that is 0 where the true values come to keep to one side of a level, and
   * that rises as they do. It is NaN if no such place is found near a point.
   *
   * @param side 1 for above the level, and -1 for below
   * @param tolerance by how much that place may miss the level
   */
  double[] levelling(double level, double side, double[] near, double tolerance) {
    double[] point = near;
    for (int step = 0; step <= NEWTON_STEPS; step++) {
      double[] face = tangent(point);
      face[stretched] -= level + side * blur(point);
      if (stretched > 1) {
        return face;
      }
      point = new double[] {-face[1] / face[0]};
      if (Math.abs(at(point) - level - side * blur(point)) <= tolerance) {
        return face;
      }
    }
    return new double[] {Double.NaN, Double.NaN};
  }
}
