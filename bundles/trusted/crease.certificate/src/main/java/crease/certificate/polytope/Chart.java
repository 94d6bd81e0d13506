package crease.certificate.polytope;

import crease.exact.Interval;
import crease.exact.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How the cube [-1, 1]^n lies among a map's variables. The cube is stretched to {@code bounds}, and
 * then sheared. If there is a collision, the result is last of all shrunk about that.
 *
 * @param shear a square matrix whose entries are 0 on and above the diagonal: each variable gains
 *     these multiples of the stretched coordinates before it
 */
public record Chart(List<Interval> bounds, List<Row> shear, Optional<Collision> collision) {
  /**
   * Checks the shape.
   *
   * @throws IllegalArgumentException if it is not as described
   */
  public Chart {
    bounds = List.copyOf(bounds);
    shear = List.copyOf(shear);
    Shape.checkChart(bounds, shear, collision);
  }

  /** The chart that only stretches. */
  public static Chart of(List<Interval> bounds) {
    List<Row> none = Collections.nCopies(bounds.size(), Row.zero(bounds.size()));
    return new Chart(bounds, none, Optional.empty());
  }

  public int dimension() {
    return bounds.size();
  }

  public boolean isSheared() {
    return shear.stream().anyMatch(row -> row.norm().signum() != 0);
  }

  /** Each variable as an affine function on the cube, before any shrinking. */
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
