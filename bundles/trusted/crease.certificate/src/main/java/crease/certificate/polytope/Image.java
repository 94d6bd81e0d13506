package crease.certificate.polytope;

import crease.exact.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A set that holds the image of a cell, or a part of it, under every map of the cell's piece. It is
 * kept as a polytope and an affine map, and an inequality is tested by pulling it back.
 */
final class Image {
  private final Polytope source;
  private final List<Inequality> map;
  private final Work work;

  private Image(Polytope source, List<Inequality> map, Work work) {
    this.source = source;
    this.map = map;
    this.work = work;
  }

  static Image of(PolytopeCertificate certificate, int cell, Work work) {
    Piece.Lift lift = certificate.pieces().get(certificate.cells().get(cell).piece()).lift();
    int size = lift.dimension() + 1;
    List<Row> faces =
        Stream.concat(certificate.inequalities(cell).stream(), lift.limits().stream())
            .map(row -> row.lifted(lift.dimension()))
            .toList();

    // The rows of the map, and one for the constant 1, over a common denominator.
    List<BigInteger> whole =
        Rational.clearDenominators(
            Stream.concat(lift.map().stream(), Stream.of(Row.unit(size, size - 1)))
                .flatMap(row -> row.entries().stream())
                .toArray(Rational[]::new));
    List<Inequality> map = new ArrayList<>();
    for (int first = 0; first < whole.size(); first += size) {
      map.add(new Inequality(whole.subList(first, first + size).toArray(BigInteger[]::new)));
    }
    return new Image(Polytope.of(lift.dimension(), faces, work), map, work);
  }

  /** The part of this where an inequality holds. */
  Image where(Row inequality) {
    return new Image(source.and(List.of(pulledBack(inequality))), map, work);
  }

  /** The image of only that part of the cell where some inequalities hold. */
  Image from(List<Row> faces) {
    int dimension = map.get(0).dimension();
    List<Inequality> lifted = faces.stream().map(f -> Inequality.of(f.lifted(dimension))).toList();
    return new Image(source.and(lifted), map, work);
  }

  boolean isEmpty() {
    return source.isEmpty();
  }

  boolean satisfies(Row inequality) {
    return source.satisfies(pulledBack(inequality));
  }

  boolean isStrictlyInside(List<Row> faces) {
    return faces.stream().allMatch(face -> source.satisfiesStrictly(pulledBack(face)));
  }

  private Inequality pulledBack(Row row) {
    Inequality outer = Inequality.of(row);
    Inequality sum = Inequality.zero(map.get(0).dimension());
    for (int a = 0; a < map.size(); a++) {
      work.spend(sum.dimension(), Math.max(outer.get(a).bitLength(), map.get(a).bits()));
      sum = sum.plus(outer.get(a), map.get(a));
    }
    return sum;
  }
}
