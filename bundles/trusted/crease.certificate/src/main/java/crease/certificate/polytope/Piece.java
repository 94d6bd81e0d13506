package crease.certificate.polytope;

import crease.exact.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One piece of every map that a certificate speaks of. Its values and its derivative are enclosed
 * separately, both about {@code map}.
 *
 * @param sides the outcomes of the tests that lead to this piece, in their order
 * @param map an affine function for each variable of the image
 * @param error for each variable, an affine function that bounds how far the true value is from
 *     that of {@code map}, within the piece's domain
 * @param spread square matrices by name. The derivative is the linear part of {@code map}, plus
 *     each of these times a number from -1 to 1, plus a remainder
 * @param radius a square matrix that bounds each entry of that remainder
 * @param frame for a smooth map, as many affine functions as the cube has coordinates, that lie
 *     from -1 to 1 on each cell of the piece. The formulas are compared with the piece where they
 *     all do. With none, that is the cube
 */
public record Piece(
    List<Side> sides,
    List<Row> map,
    List<Row> error,
    Map<String, List<Row>> spread,
    List<Row> radius,
    List<Row> frame) {
  /** The most matrices in a spread. Each doubles the work of checking growth. */
  public static final int MOST_SPREADS = 6;

  /** The most tests that may lead to a piece. */
  public static final int MOST_SIDES = 1000;

  /** One side of the border that has this index. */
  public record Side(int border, boolean above) {
    public Side opposite() {
      return new Side(border, !above);
    }
  }

  /**
   * All that a piece may do, as one affine map of a larger cube. Each coordinate that has an error
   * adds a variable, which is that error as a share of the largest possible.
   *
   * @param limits the inequalities that keep those variables within the errors
   */
  public record Lift(int dimension, List<Row> limits, List<Row> map) {}

  public Piece {
    sides = List.copyOf(sides);
    map = List.copyOf(map);
    error = List.copyOf(error);
    spread = Collections.unmodifiableMap(new LinkedHashMap<>(spread));
    radius = List.copyOf(radius);
    frame = List.copyOf(frame);
  }

  /** A piece that is enclosed on all its domain. */
  public Piece(
      List<Side> sides,
      List<Row> map,
      List<Row> error,
      Map<String, List<Row>> spread,
      List<Row> radius) {
    this(sides, map, error, spread, radius, List.of());
  }

  /** A piece that is one affine map. */
  public static Piece exact(List<Side> sides, List<Row> map) {
    int n = map.size();
    return new Piece(
        sides,
        map,
        map.stream().map(row -> Row.zero(row.size())).toList(),
        Map.of(),
        Collections.nCopies(n, Row.zero(n)));
  }

  /** The inequalities that hold wherever this piece may act. */
  public List<Row> domain(List<Border> borders) {
    return domain(borders, Work.unlimited());
  }

  /** The same, charged to some work. */
  public List<Row> domain(List<Border> borders, Work work) {
    return sides.stream().map(side -> borders.get(side.border()).side(side.above(), work)).toList();
  }

  /**
   * Those of a piece's sides whose borders may cut a set on its way into it. A piece that lies on
   * both sides of a border gets next to nothing of what that border cuts, so that one is left out.
   *
   * @param crossed the sides at whose borders the set is not known to keep to one side
   */
  public static List<Side> cuts(List<Side> sides, List<Side> crossed) {
    return crossed.stream().filter(side -> !sides.contains(side.opposite())).distinct().toList();
  }

  /** The linear part of the map, along the variables. */
  public List<Row> matrix() {
    return map.stream().map(row -> new Row(row.entries().subList(0, map.size()))).toList();
  }

  public Lift lift() {
    int n = map.get(0).size() - 1;
    List<Integer> inexact =
        IntStream.range(0, map.size())
            .filter(a -> error.get(a).norm().signum() > 0)
            .boxed()
            .toList();
    int dimension = n + inexact.size();
    List<Row> limits = new ArrayList<>();
    List<Row> lifted = new ArrayList<>(map.stream().map(row -> row.lifted(dimension)).toList());
    IntStream.range(map.size(), n).forEach(carried -> lifted.add(Row.unit(dimension + 1, carried)));
    for (int k = 0; k < inexact.size(); k++) {
      int a = inexact.get(k);
      Rational largest = error.get(a).norm();
      Row deviation = Row.unit(dimension + 1, n + k).times(largest);
      limits.add(error.get(a).lifted(dimension).plus(deviation));
      limits.add(error.get(a).lifted(dimension).plus(deviation.negate()));
      lifted.set(a, lifted.get(a).plus(deviation));
    }
    return new Lift(dimension, List.copyOf(limits), List.copyOf(lifted));
  }
}
