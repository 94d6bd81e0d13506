package crease.manifolds;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.model.Piece;
import crease.orbits.Position;
import java.util.ArrayList;
import java.util.List;

/** One piece of a map, or of its inverse, as it acts on polylines in the map's units. */
sealed interface Branch {
  /** The images of what lies in its domain. */
  List<List<Position>> apply(List<List<Position>> polylines);

  static Branch forward(Piece piece) {
    return Affine.of(piece.domain(), piece.map());
  }

  /**
   * The preimage under a piece.
   *
   * @param far how long to make what would be unbounded
   */
  static Branch backward(Piece piece, double far) {
    if (!piece.map().isInvertible()) {
      return new Fibres(Affine.of(piece.domain(), piece.map()), far);
    }
    AffineMap inverse = piece.map().inverse();
    return Affine.of(piece.domain().stream().map(half -> half.preimage(inverse)).toList(), inverse);
  }

  /** The map z -&gt; (top . z, bottom . z) + shift, on a convex domain. */
  record Affine(List<RoundedHalfPlane> domain, Position top, Position bottom, Position shift)
      implements Branch {
    static Affine of(List<HalfPlane> domain, AffineMap map) {
      Matrix m = map.linear();
      return new Affine(
          RoundedHalfPlane.of(domain),
          new Position(m.a().toDouble(), m.b().toDouble()),
          new Position(m.c().toDouble(), m.d().toDouble()),
          new Position(map.shift().x().toDouble(), map.shift().y().toDouble()));
    }

    Position linear(Position z) {
      return new Position(top.dot(z), bottom.dot(z));
    }

    @Override
    public List<List<Position>> apply(List<List<Position>> polylines) {
      List<List<Position>> images = new ArrayList<>();
      for (List<Position> part : RoundedHalfPlane.cut(polylines, domain)) {
        List<Position> image = new ArrayList<>(part.size());
        part.forEach(z -> image.add(linear(z).plus(shift)));
        images.add(image);
      }
      return images;
    }
  }

  /**
   * The preimage under a piece that flattens the plane onto a line. Each point at which a polyline
   * crosses that line comes from a whole line. Preimages with an area are left out.
   */
  record Fibres(Affine piece, double far) implements Branch {
    @Override
    public List<List<Position>> apply(List<List<Position>> polylines) {
      Position row = piece.top().size() > piece.bottom().size() ? piece.top() : piece.bottom();
      if (row.size() == 0) {
        return List.of();
      }
      Position across = row.times(1 / row.size());
      Position along = new Position(-across.y(), across.x()).times(far);
      Position image = piece.linear(across);
      Position normal = new Position(-image.y(), image.x());
      RoundedHalfPlane range = new RoundedHalfPlane(normal, -normal.dot(piece.shift()));
      List<List<Position>> fibres = new ArrayList<>();
      for (List<Position> polyline : polylines) {
        for (int i = 1; i < polyline.size(); i++) {
          Position p = polyline.get(i - 1);
          Position q = polyline.get(i);
          if (Math.signum(range.valueAt(p)) != Math.signum(range.valueAt(q))) {
            Position offset = range.crossing(p, q).minus(piece.shift());
            Position foot = across.times(offset.dot(image) / image.dot(image));
            fibres.add(List.of(foot.minus(along), foot.plus(along)));
          }
        }
      }
      return RoundedHalfPlane.cut(fibres, piece.domain());
    }
  }
}
