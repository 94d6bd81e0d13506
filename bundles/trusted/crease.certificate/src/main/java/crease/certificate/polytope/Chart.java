package crease.certificate.polytope;

import crease.exact.Interval;
import crease.exact.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a cube lies among a map's variables and parameters. Its first n coordinates, from -1 to 1,
 * are stretched to {@code bounds}, and then sheared. If there is a collision, the result is last of
 * all shrunk about that.
 *
 * @param shear a square matrix whose entries are 0 on and above the diagonal: each variable gains
 *     these multiples of the stretched coordinates before it
 * @param carried the parameters that are further coordinates of the cube. Each runs through its
 *     range as its coordinate runs from -1 to 1, and no step changes it. So cells can move with it
 */
public record Chart(
    List<Interval> bounds, List<Row> shear, Optional<Collision> collision, List<String> carried) {
  /** Each carried parameter doubles the starts of a certificate. */
  public static final int MOST_CARRIED = 4;

  /**
   * Checks the shape.
   *
   * @throws IllegalArgumentException if it is not as described
   */
  public Chart {
    bounds = List.copyOf(bounds);
    shear = List.copyOf(shear);
    carried = List.copyOf(carried);
    Shape.checkChart(bounds, shear, collision, carried);
  }

  /** A chart that carries no parameter. */
  public Chart(List<Interval> bounds, List<Row> shear, Optional<Collision> collision) {
    this(bounds, shear, collision, List.of());
  }

  /** The chart that only stretches. */
  public static Chart of(List<Interval> bounds) {
    List<Row> none = Collections.nCopies(bounds.size(), Row.zero(bounds.size()));
    return new Chart(bounds, none, Optional.empty());
  }

  /** The number n of the variables. */
  public int dimension() {
    return bounds.size();
  }

  /** The number of the cube's coordinates. */
  public int coordinates() {
    return bounds.size() + carried.size();
  }

  /** The corners of the carried parameters' cube, in the order of a dictionary. */
  public List<List<Rational>> corners() {
    int last = carried.size() - 1;
    return IntStream.range(0, 1 << carried.size())
        .mapToObj(
            corner ->
                IntStream.rangeClosed(0, last)
                    .mapToObj(k -> Rational.of(2 * ((corner >> (last - k)) & 1) - 1))
                    .toList())
        .toList();
  }

  public boolean isSheared() {
    return shear.stream().anyMatch(row -> row.norm().signum() != 0);
  }

  /** Each variable as an affine function of the first n coordinates, before any shrinking. */
  public List<Row> outward() {
    List<Row> stretched = IntStream.range(0, dimension()).mapToObj(this::stretched).toList();
    return IntStream.range(0, dimension())
        .mapToObj(a -> stretched.get(a).plus(gained(a, stretched)))
        .toList();
  }

  /** The inverse of {@link #outward}. */
  public List<Row> inward() {
    List<Row> stretched = new ArrayList<>();
    List<Row> cube = new ArrayList<>();
    for (int a = 0; a < dimension(); a++) {
      stretched.add(Row.unit(dimension() + 1, a).plus(gained(a, stretched).negate()));
      Interval range = bounds.get(a);
      cube.add(
          stretched.get(a).plus(range.middle().negate()).times(Rational.of(2).over(range.width())));
    }
    return List.copyOf(cube);
  }

  private Row stretched(int a) {
    Interval range = bounds.get(a);
    return Row.unit(dimension() + 1, a)
        .times(range.high().minus(range.middle()))
        .plus(range.middle());
  }

  private Row gained(int a, List<Row> stretched) {
    return IntStream.range(0, a)
        .mapToObj(b -> stretched.get(b).times(shear.get(a).get(b)))
        .reduce(Row.zero(dimension() + 1), Row::plus);
  }
}
