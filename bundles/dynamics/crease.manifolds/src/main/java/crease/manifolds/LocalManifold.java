package crease.manifolds;

import crease.cycles.Cycle;
import crease.cycles.Multipliers;
import crease.cycles.Word;
import crease.exact.Matrix;
import crease.model.PiecewiseMap;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The straight part of a saddle's manifold, in its map's units: a segment along the eigenvector at
 * each point of the cycle. Each segment maps onto the next, and lies in its point's piece.
 *
 * @param directions the eigenvectors, of which each but the first is the image of the one before
 * @param low the least multiple of a direction that is on its segment; it may be infinite
 * @param high the greatest
 */
record LocalManifold(
    List<Position> points, List<Position> directions, double multiplier, double low, double high) {

  /** The map is in the frame of the rounded one, and the saddle in its own coordinates. */
  static LocalManifold of(PiecewiseMap map, RoundedMap rounded, Cycle saddle, Manifold.Kind kind) {
    Multipliers.Root root =
        saddle.multipliers().roots().get(kind == Manifold.Kind.UNSTABLE ? 0 : 1);
    double multiplier = root.real().doubleValue();
    List<Position> points =
        saddle.points().stream().map(point -> Position.inUnits(point, rounded)).toList();
    List<Position> directions = new ArrayList<>();
    List<Integer> turned = new ArrayList<>(saddle.word().pieces());
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    Position image = Position.ORIGIN;
    for (Position point : points) {
      // Recompute each direction, as iterating a stable one loses it. The image only scales it.
      Position direction = eigenvector(new Word(turned).composition(map).linear(), multiplier);
      if (!directions.isEmpty()) {
        direction = direction.times(image.dot(direction) / direction.dot(direction));
      }
      directions.add(direction);
      int piece = turned.get(0);
      for (RoundedHalfPlane side : RoundedHalfPlane.of(map.pieces().get(piece).domain())) {
        double rate = side.normal().dot(direction);
        if (rate > 0) {
          low = Math.max(low, -side.valueAt(point) / rate);
        } else if (rate < 0) {
          high = Math.min(high, -side.valueAt(point) / rate);
        }
      }
      image =
          new Position(
              rounded.tangentX(piece, direction.x(), direction.y()),
              rounded.tangentY(piece, direction.x(), direction.y()));
      Collections.rotate(turned, -1);
    }
    double both = Math.min(-low, high);
    return multiplier < 0
        ? new LocalManifold(points, directions, multiplier, -both, both)
        : new LocalManifold(points, directions, multiplier, low, high);
  }

  /** The segments, with the first no longer than {@code reach} on either side of its point. */
  List<List<Position>> segments(double reach) {
    return IntStream.range(0, points.size())
        .mapToObj(i -> segment(i, Math.max(low, -reach), Math.min(high, reach)))
        .toList();
  }

  /** Segments that reach so far to either side of the first point, whatever borders they cross. */
  List<List<Position>> across(double reach) {
    return IntStream.range(0, points.size()).mapToObj(i -> segment(i, -reach, reach)).toList();
  }

  /**
   * Of an unstable manifold, a segment on each side of the first point that every orbit on that
   * side visits. A side that never meets a border has none.
   */
  List<List<Position>> fundamentalDomains() {
    return Stream.of(low, high)
        .filter(Double::isFinite)
        .map(end -> segment(0, end / Math.abs(multiplier), end))
        .toList();
  }

  private List<Position> segment(int index, double from, double to) {
    Position point = points.get(index);
    Position direction = directions.get(index);
    return List.of(point.plus(direction.times(from)), point.plus(direction.times(to)));
  }

  /** The eigenvector is normal to both rows of M - s I; the longer row gives it more accurately. */
  private static Position eigenvector(Matrix m, double eigenvalue) {
    Position first = new Position(m.b().toDouble(), eigenvalue - m.a().toDouble());
    Position second = new Position(eigenvalue - m.d().toDouble(), m.c().toDouble());
    Position longer = first.size() > second.size() ? first : second;
    return longer.times(1 / longer.size());
  }
}
