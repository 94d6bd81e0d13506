package crease.cells.internal;

import java.util.Arrays;

/**
 * A convex polygon in doubles, anticlockwise, which may have shrunk to a segment, a point or
 * nothing. It is overwritten in place, so that growing a trap allocates next to nothing.
 */
final class Polygon {
  private static final int FIRST_CAPACITY = 8;

  private double[] xy = new double[2 * FIRST_CAPACITY];
  private int size;

  /** The polygon with the vertices x0, y0, x1, y1, and so on. */
  static Polygon of(double... coordinates) {
    Polygon polygon = new Polygon();
    for (int i = 0; i < coordinates.length; i += 2) {
      polygon.add(coordinates[i], coordinates[i + 1]);
    }
    return polygon;
  }

  int size() {
    return size;
  }

  double x(int vertex) {
    return xy[2 * vertex];
  }

  double y(int vertex) {
    return xy[2 * vertex + 1];
  }

  int next(int vertex) {
    return vertex + 1 == size ? 0 : vertex + 1;
  }

  int previous(int vertex) {
    return (vertex == 0 ? size : vertex) - 1;
  }

  /** Its own array x0, y0, x1, y1, and so on, which may be longer than it needs. */
  double[] coordinates() {
    return xy;
  }

  /**
   * The same array, to be overwritten with up to so many vertices and then {@link #truncate cut}.
   */
  double[] room(int vertices) {
    if (xy.length < 2 * vertices) {
      xy = new double[4 * vertices];
    }
    return xy;
  }

  /** Keeps only so many of the first vertices. */
  void truncate(int vertices) {
    size = vertices;
  }

  void add(double x, double y) {
    if (2 * size == xy.length) {
      xy = Arrays.copyOf(xy, 2 * xy.length);
    }
    set(size++, x, y);
  }

  void set(int vertex, double x, double y) {
    xy[2 * vertex] = x;
    xy[2 * vertex + 1] = y;
  }

  void remove(int vertex) {
    size--;
    System.arraycopy(xy, 2 * vertex + 2, xy, 2 * vertex, 2 * (size - vertex));
  }

  Polygon copy() {
    Polygon copy = new Polygon();
    copy.copy(this);
    return copy;
  }

  void copy(Polygon source) {
    size = source.size;
    System.arraycopy(source.xy, 0, room(size), 0, 2 * size);
  }

  /** Whether a x + b y + c &gt;= -slack all over it, for the row (a, b, c). */
  boolean isWithin(double[] half, double slack) {
    for (int i = 0; i < 2 * size; i += 2) {
      if (half[0] * xy[i] + half[1] * xy[i + 1] + half[2] + slack < 0) {
        return false;
      }
    }
    return true;
  }

  /** Becomes the part of another where that is so. */
  void clip(Polygon source, double[] half, double slack) {
    double[] in = source.xy;
    double[] out = room(2 * source.size);
    int end = 0;
    int last = Math.max(0, 2 * source.size - 2);
    double from = half[0] * in[last] + half[1] * in[last + 1] + half[2] + slack;
    for (int i = 0; i < 2 * source.size; last = i, i += 2) {
      double to = half[0] * in[i] + half[1] * in[i + 1] + half[2] + slack;
      if ((from < 0) != (to < 0)) {
        double share = from / (from - to);
        out[end++] = in[last] + share * (in[i] - in[last]);
        out[end++] = in[last + 1] + share * (in[i + 1] - in[last + 1]);
      }
      if (to >= 0) {
        out[end++] = in[i];
        out[end++] = in[i + 1];
      }
      from = to;
    }
    size = end / 2;
  }

  /** Becomes the image of another under the row (a, b, e, c, d, f). */
  void map(Polygon source, double[] m) {
    size = source.size;
    double[] in = source.xy;
    double[] out = room(size);
    boolean mirrors = m[0] * m[4] < m[1] * m[3];
    for (int i = 0; i < 2 * size; i += 2) {
      int to = mirrors ? 2 * size - 2 - i : i;
      out[to] = m[0] * in[i] + m[1] * in[i + 1] + m[2];
      out[to + 1] = m[3] * in[i] + m[4] * in[i + 1] + m[5];
    }
  }

  /**
   * Whether it holds the square of this half-width about a point. With a negative margin, whether
   * the point is within that of each side.
   */
  boolean holds(double x, double y, double margin) {
    if (size == 0) {
      return false;
    }
    double[] own = xy;
    double lastX = own[2 * size - 2];
    double lastY = own[2 * size - 1];
    for (int i = 0; i < 2 * size; i += 2) {
      double dx = own[i] - lastX;
      double dy = own[i + 1] - lastY;
      if (dx * (y - lastY) - dy * (x - lastX) < margin * (Math.abs(dx) + Math.abs(dy))) {
        return false;
      }
      lastX = own[i];
      lastY = own[i + 1];
    }
    return true;
  }

  /** The same for every point of another. */
  boolean holds(Polygon other, double margin) {
    for (int i = 0; i < other.size; i++) {
      if (!holds(other.x(i), other.y(i), margin)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the path from one vertex to another turns left towards a point. For whole numbers a yes
   * is exact, since rounding cannot reverse the order of the two products.
   */
  boolean turnsLeft(int from, int to, double x, double y) {
    return (x(to) - x(from)) * (y - y(to)) > (y(to) - y(from)) * (x - x(to));
  }
}
