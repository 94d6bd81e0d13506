package crease.cells.internal;

/**
 * Joins polygons in their convex hull, by Andrew's monotone chain. The vertices of a convex polygon
 * come in order already, so merging takes the place of a full sort. Growing a trap spends more time
 * here than anywhere else, so this works on bare arrays x0, y0, x1, y1, and so on.
 */
final class Hulls {
  // The points below and above the line from the first to the last, each from left to right. Those
  // above are turned through half a circle, which makes them the lower side of their own hull.
  private double[] lower = {};
  private double[] upper = {};
  private int lowerEnd;
  private int upperEnd;

  private double firstX;
  private double firstY;
  private double lastX;
  private double lastY;

  /** Writes the hull of the vertices of two polygons to a third, which may be one of them. */
  void join(Polygon one, Polygon other, Polygon hull) {
    int vertices = one.size() + other.size();
    if (vertices == 0) {
      hull.truncate(0);
      return;
    }
    if (lower.length < 2 * vertices + 2) {
      lower = new double[4 * vertices];
      upper = new double[4 * vertices];
    }
    firstX = Double.POSITIVE_INFINITY;
    lastX = Double.NEGATIVE_INFINITY;
    int startOfOne = findEnds(one.coordinates(), 2 * one.size());
    int startOfOther = findEnds(other.coordinates(), 2 * other.size());
    lowerEnd = 0;
    upperEnd = 0;
    divide(one.coordinates(), 2 * one.size(), startOfOne);
    divide(other.coordinates(), 2 * other.size(), startOfOther);

    double[] chain = hull.room(vertices + 1);
    chain[0] = firstX;
    chain[1] = firstY;
    if (firstX == lastX && firstY == lastY) {
      hull.truncate(1);
      return;
    }
    int end = extend(chain, 2, lower, append(lower, lowerEnd, lastX, lastY), 1);
    end = extend(chain, end, upper, append(upper, upperEnd, -firstX, -firstY), -1);
    hull.truncate(end / 2 - 1);
  }

  /** Widens the first and the last point to those of a polygon, and gives its own first. */
  private int findEnds(double[] xy, int end) {
    if (end == 0) {
      return 0;
    }
    int first = 0;
    int last = 0;
    for (int i = 2; i < end; i += 2) {
      first = precedes(xy[i], xy[i + 1], xy[first], xy[first + 1]) ? i : first;
      last = precedes(xy[last], xy[last + 1], xy[i], xy[i + 1]) ? i : last;
    }
    if (precedes(xy[first], xy[first + 1], firstX, firstY)) {
      firstX = xy[first];
      firstY = xy[first + 1];
    }
    if (precedes(lastX, lastY, xy[last], xy[last + 1])) {
      lastX = xy[last];
      lastY = xy[last + 1];
    }
    return first;
  }

  private void divide(double[] xy, int end, int start) {
    double dx = lastX - firstX;
    double dy = lastY - firstY;
    for (int done = 0; done < end; done += 2) {
      int i = start + done < end ? start + done : start + done - end;
      double up = dx * (xy[i + 1] - firstY);
      double down = dy * (xy[i] - firstX);
      if (up < down) {
        lowerEnd = insert(lower, lowerEnd, xy[i], xy[i + 1]);
      } else if (up > down) {
        upperEnd = insert(upper, upperEnd, -xy[i], -xy[i + 1]);
      }
    }
  }

  private static int insert(double[] sorted, int end, double x, double y) {
    int at = end;
    while (at > 0 && precedes(x, y, sorted[at - 2], sorted[at - 1])) {
      sorted[at] = sorted[at - 2];
      sorted[at + 1] = sorted[at - 1];
      at -= 2;
    }
    append(sorted, at, x, y);
    return end + 2;
  }

  private static int append(double[] xy, int end, double x, double y) {
    xy[end] = x;
    xy[end + 1] = y;
    return end + 2;
  }

  private static boolean precedes(double x, double y, double laterX, double laterY) {
    return x < laterX || (x == laterX && y < laterY);
  }

  /**
   * Continues a chain through some points, each times a sign, without those where it would not turn
   * left. The test is that of {@link Polygon#turnsLeft}.
   */
  private static int extend(double[] chain, int kept, double[] points, int count, double sign) {
    int n = kept;
    for (int i = 0; i < count; i += 2) {
      double x = sign * points[i];
      double y = sign * points[i + 1];
      while (n > kept
          && (chain[n - 2] - chain[n - 4]) * (y - chain[n - 1])
              <= (chain[n - 1] - chain[n - 3]) * (x - chain[n - 2])) {
        n -= 2;
      }
      n = append(chain, n, x, y);
    }
    return n;
  }
}
