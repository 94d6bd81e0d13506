package crease.manifolds;

import crease.cycles.Cycle;
import crease.model.PiecewiseMap;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import java.util.List;

/**
 * How far a saddle is from having a homoclinic orbit.
 *
 * <p>Every such orbit visits a fundamental domain of the unstable manifold, and later the straight
 * part of the stable one. So the domain is iterated, until an image crosses that segment. A kink
 * touches the segment, in a homoclinic corner, where the distance passes through zero.
 *
 * @param distance from the segment to the nearest vertex; after a crossing, minus its depth
 * @param beyond whether a branch came back on the other side of the segment than it left by
 */
record Clearance(double distance, boolean beyond) {
  /** The clearance when no image comes near. Distances are relative to 1 + |saddle|. */
  static final Clearance WIDE = new Clearance(1, false);

  private static final double FAR = 1e9;

  /**
   * The clearance of a saddle. {@code depth} limits both the iterations and the image's vertices.
   */
  static Clearance of(PiecewiseMap own, Cycle saddle, int depth) {
    RoundedMap rounded = RoundedMap.fitted(own);
    PiecewiseMap map = rounded.frame().inward(own);
    LocalManifold stable = LocalManifold.of(map, rounded, saddle, Manifold.Kind.STABLE);
    LocalManifold unstable = LocalManifold.of(map, rounded, saddle, Manifold.Kind.UNSTABLE);
    double scale = 1 + stable.points().get(0).size();
    CurveMap f = CurveMap.forward(map, FAR * scale);
    double least = WIDE.distance;
    boolean beyond = false;
    for (List<Position> domain : unstable.fundamentalDomains()) {
      Target target = Target.facing(stable, domain.get(1), scale);
      List<List<Position>> curve = List.of(domain);
      for (int n = 0;
          n < depth && least > 0 && !curve.isEmpty() && CurveMap.vertices(curve) < depth;
          n++) {
        curve = f.apply(curve);
        for (List<Position> polyline : curve) {
          for (int i = 1; i < polyline.size(); i++) {
            least = Math.min(least, target.distance(polyline.get(i - 1), polyline.get(i)));
          }
          // A negative multiplier swaps the sides, so that the branches are one.
          beyond |= unstable.multiplier() > 0 && polyline.stream().anyMatch(target::isBehind);
        }
      }
    }
    return new Clearance(least, beyond);
  }

  /**
   * Positive exactly when the manifolds are apart, on the side from which this kind of corner is
   * approached.
   */
  double before(Corners.Kind kind) {
    return beyond == (kind == Corners.Kind.OUTER) ? distance : -Math.abs(distance);
  }

  /** The straight part of the stable manifold at the saddle's first point. */
  private record Target(LocalManifold stable, RoundedHalfPlane line) {
    static Target facing(LocalManifold stable, Position front, double scale) {
      Position saddle = stable.points().get(0);
      Position direction = stable.directions().get(0);
      Position normal =
          new Position(-direction.y(), direction.x())
              .times(Math.copySign(1 / scale, direction.cross(front.minus(saddle))));
      return new Target(stable, new RoundedHalfPlane(normal, -normal.dot(saddle)));
    }

    double distance(Position p, Position q) {
      double atP = line.valueAt(p);
      double atQ = line.valueAt(q);
      if (atP * atQ < 0 && isBeside(line.crossing(p, q))) {
        return -Math.min(Math.abs(atP), Math.abs(atQ));
      }
      return Math.min(distance(p), distance(q));
    }

    boolean isBehind(Position point) {
      return line.valueAt(point) < 0 && isBeside(point);
    }

    private double distance(Position point) {
      return isBeside(point) ? Math.abs(line.valueAt(point)) : WIDE.distance;
    }

    private boolean isBeside(Position point) {
      Position direction = stable.directions().get(0);
      double multiple =
          point.minus(stable.points().get(0)).dot(direction) / direction.dot(direction);
      return stable.low() <= multiple && multiple <= stable.high();
    }
  }
}
