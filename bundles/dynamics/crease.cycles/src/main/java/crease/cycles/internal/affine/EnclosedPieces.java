package crease.cycles.internal.affine;

import crease.exact.AffineMap;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The pieces of a planar family without formulas, from its enclosure. They are closed, and the map
 * takes the first that holds a point.
 *
 * @param sharp whether no two domains share an interior point. An enclosure's domains may be too
 *     large, but the true ones cover the plane, so these are then the true ones
 */
record EnclosedPieces(List<AffinePiece> list, SearchRegion region, boolean sharp)
    implements Pieces {
  static EnclosedPieces of(MapEnclosure maps, SearchRegion region) {
    List<AffinePiece> pieces = pieces(maps);
    boolean sharp = true;
    for (int i = 0; i < pieces.size(); i++) {
      Optional<ConvexSet> inside = ConvexSet.space(2).cut(pieces.get(i).interior());
      sharp &=
          inside.isPresent()
              && pieces.subList(0, i).stream()
                  .allMatch(other -> inside.orElseThrow().cut(other.interior()).isEmpty());
    }
    return new EnclosedPieces(pieces, region, sharp);
  }

  static List<AffinePiece> pieces(MapEnclosure maps) {
    return maps.parts().stream().map(EnclosedPieces::piece).toList();
  }

  private static AffinePiece piece(MapEnclosure.Part part) {
    return new AffinePiece(
        part.name(),
        part.domain().stream().map(h -> new Side(form(h.a(), h.b(), h.c()), false)).toList(),
        new Transform(
            List.of(
                hull(part, f -> form(f.linear().a(), f.linear().b(), f.shift().x())),
                hull(part, f -> form(f.linear().c(), f.linear().d(), f.shift().y())))));
  }

  private static Form hull(MapEnclosure.Part part, Function<AffineMap, Form> row) {
    return part.maps().stream().map(row).reduce((u, v) -> u.combine(v, Real::hull)).orElseThrow();
  }

  private static Form form(Rational x, Rational y, Rational constant) {
    return new Form(RealVector.of(List.of(x, y)), Real.of(constant));
  }

  @Override
  public int size() {
    return 2;
  }

  @Override
  public Truth takes(int piece, RealVector point) {
    Truth takes = Side.hold(list.get(piece).sides(), point);
    for (int other = 0; other < (sharp ? piece : list.size()); other++) {
      Truth there = other == piece ? Truth.NO : Side.hold(list.get(other).sides(), point);
      if (there != Truth.NO) {
        takes = takes.and(sharp && there == Truth.YES ? Truth.NO : Truth.CANNOT_TELL);
      }
    }
    return takes;
  }

  @Override
  public Optional<List<Transform>> about(int piece, RealVector point) {
    return Optional.of(
        list.stream()
            .filter(each -> Side.hold(each.sides(), point) != Truth.NO)
            .map(AffinePiece::map)
            .toList());
  }

  @Override
  public boolean isContinuous() {
    return false;
  }
}
