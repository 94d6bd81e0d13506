package crease.manifolds;

import crease.base.Interruption;
import crease.model.PiecewiseMap;
import crease.orbits.PolylineJoiner;
import crease.orbits.Position;
import crease.orbits.Window;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A map, or its inverse, as it acts on polylines in the map's units. Each is cut at the borders and
 * its parts are mapped whole, so that no point is ever interpolated and every kink is a vertex.
 */
final class CurveMap {
  private final List<Branch> branches;
  private final List<RoundedHalfPlane> bounds;

  private CurveMap(List<Branch> branches, double far) {
    this.branches = branches;
    this.bounds = RoundedHalfPlane.of(new Window(-far, far, -far, far));
  }

  /** Takes images, and forgets what is farther from the origin than {@code far}. */
  static CurveMap forward(PiecewiseMap map, double far) {
    return new CurveMap(map.pieces().stream().map(Branch::forward).toList(), far);
  }

  /** As {@link #forward}, but takes all preimages. */
  static CurveMap backward(PiecewiseMap map, double far) {
    return new CurveMap(
        map.pieces().stream().map(piece -> Branch.backward(piece, far)).toList(), far);
  }

  static int vertices(List<List<Position>> polylines) {
    return polylines.stream().mapToInt(List::size).sum();
  }

  List<List<Position>> apply(List<List<Position>> polylines) {
    Interruption.check();
    PolylineJoiner joiner = new PolylineJoiner();
    // What runs along a border lies in two pieces, and would double at each visit.
    Set<List<Position>> seen = new HashSet<>();
    for (int k = 0; k < branches.size(); k++) {
      for (List<Position> image : RoundedHalfPlane.cut(branches.get(k).apply(polylines), bounds)) {
        if (seen.add(image)) {
          joiner.add(k, image);
        }
      }
    }
    return joiner.join();
  }
}
