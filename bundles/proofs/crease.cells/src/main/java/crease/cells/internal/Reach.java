package crease.cells.internal;

import crease.orbits.Position;
import org.jspecify.annotations.Nullable;

/** The square about an attractor that its cells must stay in. Those that leave it have escaped. */
final class Reach {
  /** The square's half-width, relative to the attractor's size. */
  private static final double SIZES = 8;

  /** For so many steps the orbit of a vertex is followed. */
  private static final int FORESIGHT = 48;

  private final RoundedMaps maps;
  private final Position seed;
  private final double halfWidth;

  Reach(RoundedMaps maps, TrapStart start) {
    this.maps = maps;
    this.seed = start.point();
    this.halfWidth = SIZES * start.size();
  }

  boolean holds(Polygon polygon) {
    for (int i = 0; i < polygon.size(); i++) {
      if (!holds(polygon.x(i), polygon.y(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the orbit of a vertex soon leaves. The cells would have to hold that orbit, so they are
   * then bound to escape, though it may take them long.
   */
  boolean isLeftFrom(Polygon polygon, int vertex) {
    double x = polygon.x(vertex);
    double y = polygon.y(vertex);
    for (int step = 0; step < FORESIGHT && holds(x, y); step++) {
      double[] m = mapAt(x, y);
      if (m == null) {
        return false;
      }
      double nextX = m[0] * x + m[1] * y + m[2];
      y = m[3] * x + m[4] * y + m[5];
      x = nextX;
    }
    return !holds(x, y);
  }

  private boolean holds(double x, double y) {
    return Math.abs(x - seed.x()) < halfWidth && Math.abs(y - seed.y()) < halfWidth;
  }

  private double @Nullable [] mapAt(double x, double y) {
    for (RoundedMaps.Part part : maps.parts()) {
      if (part.holds(x, y)) {
        return part.maps().get(0);
      }
    }
    return null;
  }
}
