package crease.certificate;

import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * Condition 5 for the continuous maps that cut a small set into too few parts to undo any
 * exponential growth: those that do not fold, and those whose pieces depend on one coordinate.
 */
public final class FewParts {
  /** The frame is wider than the points by this share, to have them in its interior. */
  private static final Rational MARGIN = Rational.of(1, 1024);

  private final List<Certificate.Piece> pieces;
  private final Allowance allowance = new Allowance(0);

  /** By piece, the part of the frame that lies in its domain. */
  private final List<ConvexPolygon> parts;

  private FewParts(List<Certificate.Piece> pieces, ConvexPolygon frame) {
    this.pieces = pieces;
    this.parts = pieces.stream().map(piece -> frame.cut(piece.domain())).toList();
  }

  /**
   * A sentence that says which of the two cases holds, for every choice of each piece's map from
   * the convex hull of its maps; empty if neither is shown.
   *
   * @param points not all the same; their convex hull holds the orbits in question
   */
  public static Optional<String> ground(List<Certificate.Piece> pieces, List<Point> points) {
    FewParts map = new FewParts(pieces, frame(points));
    if (!map.holdsOfNeighbours(map::agree)) {
      return Optional.empty();
    }
    // A map of the line passes the first test however it folds, so the second says more of it.
    boolean ofOneCoordinate = map.isOfOneCoordinate();
    boolean ofTheLine = ofOneCoordinate && !ConvexPolygon.hull(points).hasArea();
    if (!ofTheLine && map.holdsOfNeighbours(map::keepApart)) {
      return Optional.of(
          "The map is continuous and does not fold, so cuts cannot undo the growth.");
    }
    return ofOneCoordinate
        ? Optional.of(
            "The map is continuous and folds along one coordinate alone, so cuts cannot undo the growth.")
        : Optional.empty();
  }

  private static ConvexPolygon frame(List<Point> points) {
    Interval x = Point.extentOfX(points);
    Interval y = Point.extentOfY(points);
    Rational across = x.isPoint() ? y.width() : x.width();
    Rational up = y.isPoint() ? x.width() : y.width();
    return Square.frame(x, y, across.times(MARGIN), up.times(MARGIN));
  }

  private boolean holdsOfNeighbours(BiPredicate<Integer, Integer> test) {
    for (int s = 0; s < pieces.size(); s++) {
      for (int t = 0; t < s; t++) {
        if (!border(s, t).isEmpty() && !test.test(s, t)) {
          return false;
        }
      }
    }
    return true;
  }

  private ConvexPolygon border(int s, int t) {
    return parts.get(s).cut(pieces.get(t).domain());
  }

  /** Whether all the maps of two pieces are the same where the domains meet. */
  private boolean agree(int s, int t) {
    ConvexPolygon border = border(s, t);
    List<AffineMap> maps = new ArrayList<>(pieces.get(s).maps());
    maps.addAll(pieces.get(t).maps());
    return allowance.affords(border, maps.size())
        && border.vertices().stream()
            .allMatch(
                z -> maps.stream().map(map -> map.apply(z)).allMatch(maps.get(0).apply(z)::equals));
  }

  /** Whether the images of two pieces share no area. */
  private boolean keepApart(int s, int t) {
    List<AffineMap> firstMaps = pieces.get(s).maps();
    List<AffineMap> secondMaps = pieces.get(t).maps();
    if (!allowance.affords(parts.get(s), firstMaps.size())
        || !allowance.affords(parts.get(t), secondMaps.size())) {
      return false;
    }
    ConvexPolygon first = parts.get(s).image(firstMaps);
    ConvexPolygon second = parts.get(t).image(secondMaps);
    return !second.hasArea()
        || (allowance.affords(first, second.vertices().size())
            && !first.cut(second.sides()).hasArea());
  }

  /** Whether all borders are parallel, and every map keeps their direction. */
  private boolean isOfOneCoordinate() {
    List<Vector> directions =
        pieces.stream()
            .flatMap(piece -> piece.domain().stream())
            .filter(half -> half.a().signum() != 0 || half.b().signum() != 0)
            .map(half -> new Vector(half.b(), half.a().negate()))
            .toList();
    if (directions.isEmpty()) {
      return false;
    }
    Vector along = directions.get(0);
    Stream<Vector> images =
        pieces.stream()
            .flatMap(piece -> piece.maps().stream())
            .map(map -> map.linear().times(along));
    return Stream.concat(directions.stream(), images).allMatch(v -> v.cross(along).signum() == 0);
  }
}
