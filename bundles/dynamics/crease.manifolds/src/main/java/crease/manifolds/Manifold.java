package crease.manifolds;

import crease.cycles.Cycle;
import crease.orbits.Position;
import java.util.List;
import java.util.Locale;

/**
 * An estimate of the part of one manifold of a saddle that lies in a window.
 *
 * @param steps how many times the local manifold was mapped, forward or back
 * @param polylines in the map's own coordinates; each vertex but the two ends is a kink
 */
public record Manifold(Cycle saddle, Kind kind, int steps, List<List<Position>> polylines) {
  /** Whether its points come from the saddle or go to it. */
  public enum Kind {
    UNSTABLE,
    STABLE;

    /** As reports write it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Manifold {
    polylines = polylines.stream().map(List::copyOf).toList();
  }

  public int vertices() {
    return CurveMap.vertices(polylines);
  }
}
