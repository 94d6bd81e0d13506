package crease.cycles.internal.smooth;

import crease.base.Interruption;
import crease.exact.interval.IntervalNewton;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A cycle that is proved to exist, with a box about each of its points.
 *
 * <p>An interval Newton step shows that the equations f(z0) = z1, f(z1) = z2, ..., f(z(p-1)) = z0
 * have just one solution in some boxes. Each box lies in one piece and meets no border, and the
 * formulas are smooth on it. The first box meets no other, so the least period is p.
 */
public record EnclosedCycle(List<Visit> visits) {
  /** As in a dictionary. */
  public static final Comparator<EnclosedCycle> BY_FIRST_POINT =
      Comparator.comparing(cycle -> cycle.visits.get(0).middle(), Arrays::compare);

  /** The step takes the cube of this. A longer cycle has unknowns only at every few points. */
  private static final int MOST_UNKNOWNS = 128;

  /**
   * One point of a cycle.
   *
   * @param jacobian holds the map's derivative there, row by row
   */
  public record Visit(List<Range> box, Branch branch, List<List<Range>> jacobian) {
    double[] middle() {
      return box.stream().mapToDouble(Range::middle).toArray();
    }

    boolean meets(Visit other) {
      return IntStream.range(0, box.size()).allMatch(i -> overlap(box.get(i), other.box.get(i)));
    }
  }

  /** The cycle near some points, if it is proved, and their number is its least period. */
  static Optional<EnclosedCycle> near(double[][] points, EnclosedMap map) {
    int period = points.length;
    int stride = 1 + (period * map.dimension() - 1) / MOST_UNKNOWNS;
    double[] guess =
        IntStream.iterate(0, k -> k < period, k -> k + stride)
            .mapToObj(k -> points[k])
            .flatMapToDouble(Arrays::stream)
            .toArray();
    try {
      return IntervalNewton.near(guess, unknowns -> gaps(unknowns, period, stride, map))
          .map(solution -> new EnclosedCycle(visits(solution, period, stride, map)))
          .filter(cycle -> cycle.visits.stream().skip(1).noneMatch(cycle.visits.get(0)::meets));
    } catch (ArithmeticException undefined) {
      return Optional.empty();
    }
  }

  /** By how much the orbit of each unknown point misses the next. */
  private static List<Jet> gaps(List<Jet> unknowns, int period, int stride, EnclosedMap map) {
    Interruption.check();
    int n = map.dimension();
    List<Jet> gaps = new ArrayList<>();
    for (int k = 0; k < period; k += stride) {
      List<Jet> z = unknowns.subList(gaps.size(), gaps.size() + n);
      for (int step = k; step < Math.min(period, k + stride); step++) {
        z = map.image(z);
      }
      for (Jet coordinate : z) {
        Jet next = unknowns.get((gaps.size() + n) % unknowns.size());
        gaps.add(coordinate.minus(next));
      }
    }
    return gaps;
  }

  private static List<Visit> visits(List<Range> solution, int period, int stride, EnclosedMap map) {
    int n = map.dimension();
    List<Visit> visits = new ArrayList<>();
    List<Range> box = List.of();
    for (int k = 0; k < period; k++) {
      if (k % stride == 0) {
        box = solution.subList(k / stride * n, (k / stride + 1) * n);
      }
      List<Jet> image = map.image(Jet.coordinates(box));
      List<List<Range>> jacobian = Arrays.stream(Jet.jacobian(image, n)).map(List::of).toList();
      visits.add(new Visit(box, map.branch(box).orElseThrow(), jacobian));
      box = image.stream().map(jet -> jet.value().range()).toList();
    }
    return visits;
  }

  public int period() {
    return visits.size();
  }

  /** Whether the two are surely different cycles. */
  boolean differsFrom(EnclosedCycle other) {
    return period() != other.period() || other.visits.stream().noneMatch(visits.get(0)::meets);
  }

  /** Whether no point surely lies outside a box. */
  boolean mayKeepWithin(List<Range> region) {
    return visits.stream()
        .allMatch(
            visit ->
                IntStream.range(0, region.size())
                    .allMatch(i -> overlap(visit.box.get(i), region.get(i))));
  }

  /** The middle of each box. */
  double[][] points() {
    return visits.stream().map(Visit::middle).toArray(double[][]::new);
  }

  private static boolean overlap(Range one, Range other) {
    return one.low() <= other.high() && other.low() <= one.high();
  }
}
