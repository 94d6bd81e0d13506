package crease.cycles.internal.smooth;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.exact.interval.Range;
import crease.orbits.Attractors;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Units;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the cycles of a map are sought, and in what units.
 *
 * @param orbits a stretch of an orbit on each attractor
 * @param region a range for each variable; empty for the whole space
 */
public record Territory(
    NumericMap map, Units units, List<double[][]> orbits, List<Interval> region) {
  /** How many points of the attractors are kept, all together. */
  private static final int SAMPLES = 30_000;

  /** So many fixed points may be endless. The search then keeps to a few units each way. */
  private static final int ENDLESS = 100;

  private static final int FEW_UNITS = 4;

  /** Enough for guesses that come from elsewhere. */
  public static Territory of(NumericMap map, List<Interval> region) {
    return new Territory(map, map.units(), List.of(), region);
  }

  /** This territory, after a look at the map's attractors and shortest cycles. */
  public Territory surveyed(EnclosedMap enclosed) {
    Territory rough = new Territory(map, units, attractors(), region);
    PeriodSearch trial = new PeriodSearch(enclosed, rough, ENDLESS);
    if (!trial.exhausts(1, ENDLESS) && region.isEmpty()) {
      List<Interval> near = IntStream.range(0, map.dimension()).mapToObj(this::about).toList();
      Territory bounded = new Territory(map, units, rough.orbits, near);
      if (!trial.found().cycles().stream().allMatch(c -> c.mayKeepWithin(bounded.ranges()))) {
        return bounded;
      }
    }
    if (!rough.orbits.isEmpty()) {
      return rough;
    }
    // The map's units come from a bounded orbit. Without one they may be far too large: so measure
    // from 0 to the fixed points, and then, in those units, across the shortest cycles.
    Stream<double[]> zero = Stream.of(new double[1][map.dimension()]);
    Territory finer = narrowedTo(Stream.concat(zero, points(trial)));
    PeriodSearch second = new PeriodSearch(enclosed, finer, ENDLESS);
    second.exhausts(1, ENDLESS);
    second.exhausts(2, ENDLESS);
    return narrowedTo(points(second));
  }

  private Territory narrowedTo(Stream<double[]> points) {
    return new Territory(map, units.narrowedTo(points.toList()), List.of(), region);
  }

  private static Stream<double[]> points(PeriodSearch search) {
    return search.found().cycles().stream().flatMap(cycle -> Stream.of(cycle.points()));
  }

  List<Range> ranges() {
    return region.stream().map(Range::of).toList();
  }

  private List<double[][]> attractors() {
    List<NumericOrbit> all =
        new NumericAttractors(map, List.of(), Attractors.Effort.QUICK, 0).all();
    List<double[][]> stretches = new ArrayList<>();
    for (NumericOrbit orbit : all) {
      double[][] points = orbit.points(SAMPLES / all.size()).toArray(double[][]::new);
      if (!orbit.hasEnded()) {
        stretches.add(points);
      }
    }
    return stretches;
  }

  /** A range about a variable's origin, whose ends have few digits. */
  private Interval about(int variable) {
    BigDecimal origin = BigDecimal.valueOf(units.origin(variable));
    BigDecimal reach = BigDecimal.valueOf(FEW_UNITS * units.unit(variable));
    int places = reach.scale() - reach.precision() + 1;
    return new Interval(
        Rational.of(origin.subtract(reach).setScale(places, RoundingMode.FLOOR)),
        Rational.of(origin.add(reach).setScale(places, RoundingMode.CEILING)));
  }
}
