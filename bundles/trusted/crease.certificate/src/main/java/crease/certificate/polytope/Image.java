package crease.certificate.polytope;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A set that holds the image of a cell, or a part of it, under every map of the cell's piece. It is
 * kept as a polytope and an affine map, and an inequality is tested by pulling it back.
 */
final class Image {
  /** About how many operations on fractions each entry of a map takes to lift. */
  private static final long LIFTING = 10;

  private final Polytope source;
  private final List<Inequality> map;
  private final Work work;

  private Image(Polytope source, List<Inequality> map, Work work) {
    this.source = source;
    this.map = map;
    this.work = work;
  }

  static Image of(PolytopeCertificate certificate, int cell, Work work) {
    Piece piece = certificate.pieces().get(certificate.cells().get(cell).piece());
    int bits = work.measure(Stream.concat(piece.map().stream(), piece.error().stream()).toList());
    work.spendOnFractions(LIFTING * piece.map().size() * (piece.map().size() + 1L), bits);
    Piece.Lift lift = piece.lift();
    int size = lift.dimension() + 1;
    List<Row> faces =
        Stream.concat(certificate.inequalities(cell, work).stream(), lift.limits().stream())
            .map(row -> row.lifted(lift.dimension()))
            .toList();

    // The rows of the map, and one for the constant 1, over a common denominator.
    BigInteger[] whole =
        Inequality.coprime(
            Stream.concat(lift.map().stream(), Stream.of(Row.unit(size, size - 1)))
                .flatMap(row -> row.entries().stream())
                .toList());
    List<Inequality> map = new ArrayList<>();
    for (int first = 0; first < whole.length; first += size) {
      map.add(new Inequality(Arrays.copyOfRange(whole, first, first + size)));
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
    List<Inequality> lifted =
        faces.stream().map(f -> Inequality.of(f.lifted(dimension), work)).toList();
    return new Image(source.and(lifted), map, work);
  }

  boolean isEmpty() {
    return source.isEmpty();
  }

  boolean satisfies(Row inequality) {
    return source.satisfies(pulledBack(inequality));
  }

  boolean isStrictlyInside(List<Row> faces) {
    return source.satisfiesStrictly(faces.stream().map(this::pulledBack));
  }

  private Inequality pulledBack(Row row) {
    Inequality outer = Inequality.of(row, work);
    Inequality sum = Inequality.zero(map.get(0).dimension());
    for (int a = 0; a < map.size(); a++) {
      work.spend(sum.dimension() + 1, 1 + Math.max(outer.get(a).bitLength(), map.get(a).bits()));
      sum = sum.plus(outer.get(a), map.get(a));
    }
    return sum;
  }
}
