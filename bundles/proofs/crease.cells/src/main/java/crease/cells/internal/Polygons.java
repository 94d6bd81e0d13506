package crease.cells.internal;

import java.util.Arrays;
import java.util.List;

/** Convex polygons in doubles, as arrays x0, y0, x1, y1, and so on. */
final class Polygons {
  private Polygons() {}

  /** The part where a x + b y + c &gt;= -slack, for the row (a, b, c). */
  static double[] clip(double[] polygon, double[] half, double slack) {
    int n = polygon.length;
    double[] kept = new double[2 * n];
    int size = 0;
    for (int i = 0, before = n - 2; i < n; before = i, i += 2) {
      double from = half[0] * polygon[before] + half[1] * polygon[before + 1] + half[2] + slack;
      double to = half[0] * polygon[i] + half[1] * polygon[i + 1] + half[2] + slack;
      if ((from < 0) != (to < 0)) {
        double share = from / (from - to);
        kept[size++] = polygon[before] + share * (polygon[i] - polygon[before]);
        kept[size++] = polygon[before + 1] + share * (polygon[i + 1] - polygon[before + 1]);
      }
      if (to >= 0) {
        kept[size++] = polygon[i];
        kept[size++] = polygon[i + 1];
      }
    }
    return Arrays.copyOf(kept, size);
  }

  /** The hull of the images under rows (a, b, e, c, d, f). One map may leave it clockwise. */
  static double[] image(double[] polygon, List<double[]> maps) {
    double[] points = new double[polygon.length * maps.size()];
    int size = 0;
    for (double[] m : maps) {
      for (int i = 0; i < polygon.length; i += 2) {
        points[size++] = m[0] * polygon[i] + m[1] * polygon[i + 1] + m[2];
        points[size++] = m[3] * polygon[i] + m[4] * polygon[i + 1] + m[5];
      }
    }
    return maps.size() == 1 ? points : hull(points, size);
  }

  /** Whether an anticlockwise polygon holds the square of this half-width about a point. */
  static boolean holds(double[] polygon, double x, double y, double margin) {
    for (int i = 0, before = polygon.length - 2; i < polygon.length; before = i, i += 2) {
      double dx = polygon[i] - polygon[before];
      double dy = polygon[i + 1] - polygon[before + 1];
      double height = dx * (y - polygon[i + 1]) - dy * (x - polygon[i]);
      if (height < margin * (Math.abs(dx) + Math.abs(dy))) {
        return false;
      }
    }
    return polygon.length > 0;
  }

  /** The anticlockwise hull of the first coordinates of an array, which it sorts. */
  static double[] hull(double[] points, int size) {
    sort(points, size);
    double[] chain = new double[2 * size];
    int end = 0;
    for (int i = 0; i < size; i += 2) {
      end = append(chain, end, 4, points[i], points[i + 1]);
    }
    for (int i = size - 4, least = end + 2; i >= 0; i -= 2) {
      end = append(chain, end, least, points[i], points[i + 1]);
    }
    return Arrays.copyOf(chain, size > 2 ? end - 2 : end);
  }

  /** Adds a point to a chain, after dropping those at which it would not turn left. */
  private static int append(double[] chain, int end, int least, double x, double y) {
    int n = end;
    while (n >= least
        && (chain[n - 2] - chain[n - 4]) * (y - chain[n - 1])
            <= (chain[n - 1] - chain[n - 3]) * (x - chain[n - 2])) {
      n -= 2;
    }
    chain[n] = x;
    chain[n + 1] = y;
    return n + 2;
  }

  /** Shell's sort, by x and then y: the library sorts no pairs without boxing them. */
  private static void sort(double[] points, int size) {
    for (int gap = size / 6 * 2 + 2; ; gap = gap / 6 * 2 + 2) {
      for (int i = gap; i < size; i += 2) {
        double x = points[i];
        double y = points[i + 1];
        int j = i;
        while (j >= gap
            && (points[j - gap] > x || (points[j - gap] == x && points[j - gap + 1] > y))) {
          points[j] = points[j - gap];
          points[j + 1] = points[j - gap + 1];
          j -= gap;
        }
        points[j] = x;
        points[j + 1] = y;
      }
      if (gap == 2) {
        return;
      }
    }
  }
}
