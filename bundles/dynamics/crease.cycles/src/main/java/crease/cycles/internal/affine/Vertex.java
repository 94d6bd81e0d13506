package crease.cycles.internal.affine;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A point where the borders of some sides meet, with the edges that leave it: a basis of the
 * simplex method. Each edge either is free, and runs along all those borders, or raises the form of
 * one side at the rate 1 and runs along the others. A strict side is met at an infinitesimal height
 * d, so the vertex is really point + d drift.
 *
 * @param met for each edge, the number of its side, or {@link #FREE}
 */
record Vertex(RealVector point, RealVector drift, List<RealVector> edges, List<Integer> met) {
  private static final int FREE = -1;

  static Vertex origin(int size) {
    return new Vertex(
        RealVector.zero(size),
        RealVector.zero(size),
        IntStream.range(0, size).mapToObj(i -> RealVector.unit(size, i)).toList(),
        Collections.nCopies(size, FREE));
  }

  /** Where all of some borders meet, by elimination; absent if they may be dependent. */
  static Optional<Vertex> where(int size, List<Side> sides) {
    Vertex vertex = origin(size);
    for (int number = 0; number < sides.size(); number++) {
      RealVector rates = vertex.rates(sides.get(number));
      Optional<Integer> edge = vertex.freeEdge(rates);
      if (edge.isEmpty()) {
        return Optional.empty();
      }
      vertex = vertex.along(edge.get(), rates, sides.get(number), number);
    }
    return Optional.of(vertex);
  }

  /** With no edge free: takes the values of the sides' forms to the point that has them. */
  Transform fromHeights() {
    int size = point.size();
    IntFunction<RealVector> row = i -> RealVector.of(size, k -> edges.get(met.indexOf(k)).get(i));
    return new Transform(
        IntStream.range(0, size).mapToObj(i -> new Form(row.apply(i), point.get(i))).toList());
  }

  /** Whether it surely lies outside a side. */
  boolean breaks(Side side) {
    Real height = side.form().at(point);
    return height.isNegative() || (height.isZero() && margin(side).isNegative());
  }

  /** Whether a side surely misses the whole cone of the sides that are met. */
  boolean isCutOffBy(Side side) {
    RealVector rates = rates(side);
    return breaks(side)
        && places()
            .allMatch(
                k -> rates.get(k).isZero() || (met.get(k) != FREE && rates.get(k).isNegative()));
  }

  /**
   * The next vertex, on the border of a side that this one breaks; absent if no edge leads there.
   * Of the sides that can be left it leaves the first, so that no vertex recurs (Bland's rule).
   */
  Optional<Vertex> towards(Side side, int number) {
    RealVector rates = rates(side);
    return freeEdge(rates)
        .or(
            () ->
                places().filter(k -> rates.get(k).isPositive()).min(Comparator.comparing(met::get)))
        .map(edge -> along(edge, rates, side, number));
  }

  /** The numbers of the sides that keep it from a side which no edge leads to. */
  List<Integer> obstacles(Side side) {
    RealVector rates = rates(side);
    return places().filter(k -> !rates.get(k).isZero()).map(met::get).toList();
  }

  /** The steepest, since that widens intervals least. */
  private Optional<Integer> freeEdge(RealVector rates) {
    return places()
        .filter(k -> met.get(k) == FREE && rates.get(k).isNonzero())
        .max(Comparator.comparing(k -> rates.get(k).near().abs()));
  }

  private Vertex along(int edge, RealVector rates, Side side, int number) {
    RealVector step = edges.get(edge).map(entry -> entry.over(rates.get(edge)));
    BiFunction<RealVector, Real, RealVector> lowered =
        (vector, by) -> by.isZero() ? vector : vector.plus(by.negate(), step).map(Real::reduced);
    return new Vertex(
        lowered.apply(point, side.form().at(point)),
        lowered.apply(drift, margin(side)),
        places().map(k -> k == edge ? step : lowered.apply(edges.get(k), rates.get(k))).toList(),
        places().map(k -> k == edge ? Integer.valueOf(number) : met.get(k)).toList());
  }

  /** The multiple of d by which it is higher than a side needs. */
  private Real margin(Side side) {
    return side.form().slopes().dot(drift).minus(side.strict() ? Real.ONE : Real.ZERO);
  }

  private RealVector rates(Side side) {
    return RealVector.of(edges.size(), k -> side.form().slopes().dot(edges.get(k)));
  }

  private Stream<Integer> places() {
    return IntStream.range(0, edges.size()).boxed();
  }
}
