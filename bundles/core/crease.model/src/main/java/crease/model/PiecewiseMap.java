package crease.model;

import crease.base.BadInputException;
import crease.exact.AffineMap;
import crease.exact.Point;
import java.util.List;
import java.util.stream.Stream;

/**
 * A piecewise-linear map of the plane. Its pieces are closed and convex, cover the plane, and need
 * not agree where they meet.
 */
public record PiecewiseMap(List<Piece> pieces) {
  public PiecewiseMap {
    pieces = List.copyOf(pieces);
  }

  /**
   * The first piece that holds a point.
   *
   * @throws BadInputException if the pieces leave a gap there
   */
  public Piece pieceAt(Point point) {
    return pieces.stream()
        .filter(piece -> piece.contains(point))
        .findFirst()
        .orElseThrow(() -> new BadInputException("no piece of the map holds " + point));
  }

  /** The image f(z). On a border, the first piece applies. */
  public Point apply(Point point) {
    return pieceAt(point).map().apply(point);
  }

  /** The points that invertible pieces send to a point: exactly one where f has an inverse. */
  public List<Point> preimages(Point point) {
    return pieces.stream()
        .filter(piece -> piece.map().isInvertible())
        .flatMap(piece -> Stream.of(piece.map().inverse().apply(point)).filter(piece::contains))
        .distinct()
        .toList();
  }

  /**
   * The same map in the coordinates {@code change(z)}, with its pieces in the same order.
   *
   * @throws ArithmeticException if the change is not invertible
   */
  public PiecewiseMap inCoordinates(AffineMap change) {
    if (change.equals(AffineMap.IDENTITY)) {
      return this;
    }
    AffineMap back = change.inverse();
    return new PiecewiseMap(
        pieces.stream()
            .map(
                piece ->
                    new Piece(
                        piece.name(),
                        piece.domain().stream().map(half -> half.preimage(back)).toList(),
                        change.after(piece.map()).after(back)))
            .toList());
  }
}
