package crease.cycles.internal.affine;

import crease.base.BadInputException;
import crease.cycles.Within;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A piecewise-linear map at one point of its parameters, as the pieces that meet a region. */
public sealed interface Pieces permits FormulaPieces, EnclosedPieces {
  /**
   * The pieces of a family's map.
   *
   * @param within a range for each variable; if absent, a region that holds all cycles is sought
   * @throws BadInputException if a parameter has a range, if the map is not piecewise linear, or if
   *     it has too many pieces
   */
  static Pieces of(MapFamily family, ParameterBox point, Optional<List<Interval>> within) {
    point.requireSingle();
    within.ifPresent(box -> Within.require(box, family));
    Optional<SearchRegion> region = within.map(SearchRegion::chosen);
    return family.equations().isPresent()
        ? FormulaPieces.of(family.equations().get(), point, region)
        : EnclosedPieces.of(family.enclose(point), region.orElse(SearchRegion.EVERYWHERE));
  }

  /** The pieces of an exact planar map. */
  static Pieces of(PiecewiseMap map) {
    return new EnclosedPieces(
        EnclosedPieces.pieces(MapEnclosure.of(map)), SearchRegion.EVERYWHERE, true);
  }

  /** The number of variables. */
  int size();

  List<AffinePiece> list();

  default List<String> names() {
    return list().stream().map(AffinePiece::name).toList();
  }

  /** A point in the interior of a piece, unless that has none. */
  default Optional<List<Rational>> pointWithin(int piece) {
    return ConvexSet.space(size())
        .cut(list().get(piece).interior())
        .map(set -> set.witness().near());
  }

  SearchRegion region();

  /** The first piece that the map may take at a point; absent if that does not meet the region. */
  default Optional<Integer> holding(RealVector point) {
    return IntStream.range(0, list().size())
        .boxed()
        .filter(piece -> takes(piece, point) != Truth.NO)
        .findFirst();
  }

  /** A point and its images under some pieces in turn: the point at which each of them acts. */
  default List<RealVector> orbit(List<Integer> pieces, RealVector start) {
    List<RealVector> points = new ArrayList<>(List.of(start));
    for (int piece : pieces.subList(0, pieces.size() - 1)) {
      points.add(list().get(piece).map().apply(points.get(points.size() - 1)));
    }
    return points;
  }

  /** Whether the map takes this piece at a point. It takes just one at each. */
  Truth takes(int piece, RealVector point);

  /**
   * The maps of all the pieces that may come arbitrarily near a point, in the region or out of it;
   * absent if they are too many.
   */
  Optional<List<Transform>> about(int piece, RealVector point);

  /** Whether the map is known to be continuous. */
  boolean isContinuous();
}
