package crease.regimes.internal;

import crease.cycles.Cycle;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.orbits.Attractors;
import crease.orbits.Estimate;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.Spectrum;
import crease.sweep.Run;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * What the attractor finder shows at one point of a sweep. It continues the estimate's own orbit
 * too, since that may lie in a basin which the short search would miss.
 *
 * @param fates of one orbit on each set that was found
 * @param period of a cycle that is stable, or seems so
 * @param proved whether that cycle was verified exactly, for the very map that was asked about
 */
record Finding(List<Orbit.Fate> fates, OptionalInt period, boolean proved) {
  static final int LONGEST_PERIOD = 30;

  static Finding of(PointEstimate sample, MapFamily family, Run run) {
    Supplier<ParameterBox> point = () -> run.point(sample.index());
    if (sample instanceof PointEstimate.OfFormulas formulas) {
      return ofFormulas(formulas, family, point.get());
    }
    PointEstimate.OfPieces pieces = (PointEstimate.OfPieces) sample;
    List<Position> hints =
        pieces.estimate() instanceof Estimate.Bounded end
            ? List.of(new Position(end.x(), end.y()))
            : List.of();
    return ofPieces(pieces.map(), hints, () -> family.at(point.get().rounded()), point);
  }

  /** An itinerary is guessed in doubles, and then verified exactly. */
  private static Finding ofPieces(
      RoundedMap map,
      List<Position> hints,
      Supplier<PiecewiseMap> exact,
      Supplier<ParameterBox> point) {
    Attractors finder = new Attractors(map, hints, Attractors.Effort.GLANCE, 0);
    List<Orbit.Fate> fates = finder.all().stream().map(Orbit::fate).toList();
    List<List<Integer>> words =
        finder.words().stream().filter(word -> word.size() <= LONGEST_PERIOD).toList();
    OptionalInt period =
        words.isEmpty()
            ? OptionalInt.empty()
            : Cycle.stableAmong(exact.get(), words).mapToInt(Cycle::period).findFirst();
    // A cycle of the map at rounded values proves nothing at those that were typed.
    return new Finding(fates, period, period.isPresent() && point.get().isPoint());
  }

  private static Finding ofFormulas(
      PointEstimate.OfFormulas sample, MapFamily family, ParameterBox point) {
    double[] end = sample.run().end().stream().mapToDouble(Double::doubleValue).toArray();
    List<double[]> hints = sample.spectrum() instanceof Spectrum.Bounded ? List.of(end) : List.of();
    Optional<PiecewiseMap> planar = NumericMap.planar(family, point.rounded());
    if (planar.isPresent()) {
      RoundedMap map = RoundedMap.fitted(planar.get());
      return ofPieces(
          map,
          hints.stream().map(z -> map.frame().inward(new Position(z[0], z[1]))).toList(),
          planar::get,
          () -> point);
    }
    List<NumericOrbit> orbits =
        new NumericAttractors(sample.map(), hints, Attractors.Effort.GLANCE, 0).all();
    List<Orbit.Fate> fates = orbits.stream().map(NumericOrbit::fate).toList();
    List<List<double[]>> cycles =
        orbits.stream()
            .map(NumericOrbit::cycle)
            .filter(cycle -> !cycle.isEmpty() && cycle.size() <= LONGEST_PERIOD)
            .toList();
    return new Finding(fates, cycles.stream().mapToInt(List::size).findFirst(), false);
  }

  boolean has(Orbit.Fate fate) {
    return fates.contains(fate);
  }

  /** Whether every set that was found has this fate. */
  boolean hasOnly(Orbit.Fate fate) {
    return fates.stream().allMatch(fate::equals);
  }
}
