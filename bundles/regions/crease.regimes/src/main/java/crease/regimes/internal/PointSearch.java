package crease.regimes.internal;

import crease.base.BadInputException;
import crease.cycles.Cycle;
import crease.cycles.CycleFinder;
import crease.cycles.PeriodicOrbit;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import crease.orbits.Attractors;
import crease.orbits.Estimate;
import crease.orbits.Estimates;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.Spectrum;
import crease.sweep.Run;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Looks for the attractors at one point of a sweep. A cycle is guessed in doubles, and then
 * verified exactly if the map is piecewise linear. The estimate's own orbit is continued too, since
 * it may lie in a basin that the short search would miss.
 */
record PointSearch(MapFamily family, Run run, int index) {
  /** Pieces are sought this many units beyond a cycle's points. */
  private static final Rational MARGIN = Rational.of(1, 1_000_000);

  Sighting look(PointEstimate sample) {
    if (sample instanceof PointEstimate.OfFormulas formulas) {
      return inFormulas(formulas);
    }
    PointEstimate.OfPieces pieces = (PointEstimate.OfPieces) sample;
    List<Position> hints =
        pieces.estimate() instanceof Estimate.Bounded end
            ? List.of(new Position(end.x(), end.y()))
            : List.of();
    return inPieces(pieces.map(), hints, () -> family.at(run.point(index).rounded()));
  }

  private Sighting inPieces(RoundedMap map, List<Position> hints, Supplier<PiecewiseMap> exact) {
    Attractors finder = new Attractors(map, hints, Attractors.Effort.GLANCE, 0);
    List<Orbit.Fate> fates = finder.all().stream().map(Orbit::fate).toList();
    List<List<Integer>> words =
        finder.words().stream().filter(word -> word.size() <= Sighting.LONGEST_PERIOD).toList();
    Optional<Cycle> cycle =
        words.isEmpty() ? Optional.empty() : Cycle.stableAmong(exact.get(), words).findFirst();
    if (cycle.isPresent() && run.point(index).isPoint()) {
      return new Sighting(fates, OptionalInt.of(cycle.get().period()), true);
    }
    // A cycle of the map at rounded values is only a guess at those that were typed.
    return verified(
        fates,
        cycle.map(Cycle::coordinates).stream().toList(),
        List.of(map.frame().xUnit(), map.frame().yUnit()));
  }

  private Sighting inFormulas(PointEstimate.OfFormulas sample) {
    double[] end = sample.run().end().stream().mapToDouble(Double::doubleValue).toArray();
    List<double[]> hints = sample.spectrum() instanceof Spectrum.Bounded ? List.of(end) : List.of();
    Optional<PiecewiseMap> planar = NumericMap.planar(family, run.point(index).rounded());
    if (planar.isPresent()) {
      RoundedMap map = RoundedMap.fitted(planar.get());
      return inPieces(
          map,
          hints.stream().map(z -> map.frame().inward(new Position(z[0], z[1]))).toList(),
          planar::get);
    }
    List<NumericOrbit> orbits =
        new NumericAttractors(sample.map(), hints, Attractors.Effort.GLANCE, 0).all();
    double[] units =
        IntStream.range(0, end.length).mapToDouble(sample.map().units()::unit).toArray();
    return verified(
        orbits.stream().map(NumericOrbit::fate).toList(),
        orbits.stream()
            .map(NumericOrbit::cycle)
            .filter(cycle -> !cycle.isEmpty() && cycle.size() <= Sighting.LONGEST_PERIOD)
            .map(cycle -> cycle.stream().map(Estimates::decimals).toList())
            .toList(),
        Estimates.decimals(units));
  }

  /** With the first guess that is proved stable, or else with the first as an estimate. */
  private Sighting verified(
      List<Orbit.Fate> fates, List<List<List<Rational>>> guesses, List<Rational> units) {
    boolean linear = family.equations().map(Equations::isPiecewiseLinear).orElse(true);
    OptionalInt proved =
        guesses.stream()
            .filter(guess -> linear)
            .flatMap(guess -> stableCycleNear(guess, units).stream())
            .mapToInt(PeriodicOrbit::period)
            .findFirst();
    return proved.isPresent()
        ? new Sighting(fates, proved, true)
        : new Sighting(fates, guesses.stream().mapToInt(List::size).findFirst(), false);
  }

  private Optional<PeriodicOrbit> stableCycleNear(
      List<List<Rational>> points, List<Rational> units) {
    List<Interval> box =
        IntStream.range(0, points.get(0).size())
            .mapToObj(i -> around(points.stream().map(z -> z.get(i)).toList(), units.get(i)))
            .toList();
    try {
      CycleFinder finder = CycleFinder.within(box, family, run.point(index));
      return finder.wordOf(points).flatMap(finder::cycleOf).filter(PeriodicOrbit::isStable);
    } catch (BadInputException tooManyPieces) {
      return Optional.empty();
    }
  }

  private static Interval around(List<Rational> values, Rational unit) {
    Rational margin = unit.times(MARGIN);
    return new Interval(
        Collections.min(values).minus(margin), Collections.max(values).plus(margin));
  }
}
