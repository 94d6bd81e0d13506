package crease.portrait.internal;

import crease.base.Interruption;
import crease.certificate.Cell;
import crease.certificate.Certificate;
import crease.certificate.ConeGauge;
import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An example of condition 5: a small set across a border, whose largest part is followed until it
 * is larger than the whole was. The set is a segment in the cone, or a rectangle if areas grow. Of
 * a piece's maps, the first acts.
 *
 * @param stages the set itself, and then the image of each part that is kept
 */
record RepaidCut(List<Stage> stages) {
  /**
   * The set starts with half this share of the trap's width or height on each side of its centre.
   */
  private static final Rational WIDEST = Rational.of(1, 8);

  private static final Rational HALF = Rational.of(1, 2);
  private static final int MOST_HALVINGS = 12;
  private static final int MOST_STEPS = 40;
  private static final int MOST_PLACES = 24;

  /**
   * A set, and the largest part of it that lies in one piece.
   *
   * @param cell the cell that holds that part
   * @param size that of the part, as a multiple of the size before the first cut
   */
  record Stage(ConvexPolygon whole, ConvexPolygon kept, int cell, Rational size) {
    boolean isCut() {
      return !kept.vertices().equals(whole.vertices());
    }
  }

  /** A point at which the image of a cell crosses a border. */
  private record Place(int from, Point centre) {}

  /** Of the cuts at the first few places, the one that takes longest to repay. */
  static Optional<RepaidCut> slowest(Certificate certificate) {
    List<Point> corners =
        certificate.cells().stream()
            .flatMap(cell -> PolygonCells.image(certificate, cell).vertices().stream())
            .toList();
    Vector sides = new Vector(Point.extentOfX(corners).width(), Point.extentOfY(corners).width());
    return Stream.iterate(0, from -> from < certificate.cells().size(), from -> from + 1)
        .flatMap(from -> places(certificate, from))
        .limit(MOST_PLACES)
        .flatMap(place -> at(certificate, place, sides).stream())
        .max(Comparator.comparingInt(cut -> cut.stages().size()));
  }

  private static Stream<Place> places(Certificate certificate, int from) {
    ConvexPolygon image = PolygonCells.image(certificate, certificate.cells().get(from));
    List<Certificate.Piece> pieces = certificate.pieces();
    List<Place> places = new ArrayList<>();
    for (int one = 0; one < pieces.size(); one++) {
      ConvexPolygon part = image.cut(pieces.get(one).domain());
      for (int other = 0; other < one && !part.isEmpty(); other++) {
        List<Point> border = part.cut(pieces.get(other).domain()).vertices();
        if (!border.isEmpty()) {
          places.add(new Place(from, middle(border.get(0), border.get(border.size() / 2))));
        }
      }
    }
    return places.stream();
  }

  private static Point middle(Point p, Point q) {
    return Point.of(p.x().plus(q.x()).times(HALF), p.y().plus(q.y()).times(HALF));
  }

  /** The set is halved until it lies in the trap and its cut is repaid. */
  private static Optional<RepaidCut> at(Certificate certificate, Place place, Vector sides) {
    return Stream.iterate(WIDEST.times(HALF), HALF::times)
        .limit(MOST_HALVINGS)
        .map(
            share -> follow(certificate, place.from(), set(certificate, place, sides.times(share))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** A set that reaches at most so far from a place, along each axis. */
  private static ConvexPolygon set(Certificate certificate, Place place, Vector reach) {
    List<Vector> arms = List.of(reach, new Vector(reach.x(), reach.y().negate()));
    if (certificate.gauge() instanceof ConeGauge cones) {
      ConeGauge.Rays cone = cones.rays().get(place.from());
      Vector along = map(certificate, place.from()).linear().times(cone.u().plus(cone.v()));
      Rational length = ratio(along.x(), reach.x()).max(ratio(along.y(), reach.y()));
      arms = length.signum() > 0 ? List.of(along.times(Rational.ONE.over(length))) : List.of();
    }
    Point centre = place.centre();
    return ConvexPolygon.hull(
        arms.stream()
            .flatMap(arm -> Stream.of(arm, arm.times(Rational.of(-1))))
            .map(arm -> Point.of(centre.x().plus(arm.x()), centre.y().plus(arm.y())))
            .toList());
  }

  private static Rational ratio(Rational part, Rational whole) {
    return whole.signum() == 0 ? Rational.ZERO : part.abs().over(whole);
  }

  private static AffineMap map(Certificate certificate, int cell) {
    return certificate.pieces().get(certificate.cells().get(cell).piece()).maps().get(0);
  }

  private static Optional<RepaidCut> follow(Certificate certificate, int from, ConvexPolygon set) {
    Optional<Stage> first = largestPart(certificate, from, set, Rational.ONE).filter(Stage::isCut);
    if (first.isEmpty()) {
      return Optional.empty();
    }
    Rational unit = Sizes.of(set, certificate.gauge(), first.get().cell());
    List<Stage> stages = new ArrayList<>();
    Optional<Stage> next = largestPart(certificate, from, set, unit);
    while (next.isPresent() && stages.size() <= MOST_STEPS) {
      Interruption.check();
      Stage stage = next.get();
      stages.add(stage);
      if (stage.size().isAbove(Rational.ONE)) {
        return Optional.of(new RepaidCut(stages));
      }
      ConvexPolygon image = stage.kept().image(List.of(map(certificate, stage.cell())));
      next = largestPart(certificate, stage.cell(), image, unit);
    }
    return Optional.empty();
  }

  /** Empty if the set has no size, or is not within the cells that follow the given one. */
  private static Optional<Stage> largestPart(
      Certificate certificate, int from, ConvexPolygon set, Rational unit) {
    List<Stage> parts = new ArrayList<>();
    for (int piece = 0; piece < certificate.pieces().size(); piece++) {
      ConvexPolygon part = set.cut(certificate.pieces().get(piece).domain());
      int cell = certificate.cells().get(from).next().get(piece);
      if (part.isEmpty()) {
        continue;
      }
      if (cell == Cell.NONE
          || !part.vertices().stream()
              .allMatch(ConvexPolygon.hull(certificate.cells().get(cell).polygon())::contains)) {
        return Optional.empty();
      }
      parts.add(new Stage(set, part, cell, Sizes.of(part, certificate.gauge(), cell).over(unit)));
    }
    return parts.stream()
        .max(Comparator.comparing(Stage::size))
        .filter(largest -> largest.size().signum() > 0);
  }
}
