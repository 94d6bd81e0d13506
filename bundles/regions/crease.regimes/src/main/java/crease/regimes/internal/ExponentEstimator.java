package crease.regimes.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.NormalFormSlice;
import crease.options.Option;
import crease.options.Options;
import crease.orbits.Estimate;
import crease.orbits.Lyapunov;
import crease.orbits.RoundedMap;
import crease.orbits.TypicalOrbit;
import crease.sweep.Column;
import crease.sweep.Readings;
import crease.sweep.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Estimates the exponents at every point of a run, as both measures do.
 *
 * @param start of every orbit; without one, each map gets a {@link TypicalOrbit}
 */
record ExponentEstimator(MapFamily family, Optional<Point> start, long skipped, long steps) {
  private static final Option<Long> STEPS =
      Option.longWhole(
              "steps", "the steps over which an exponent is estimated", 1, Lyapunov.MOST_STEPS)
          .preset(10_000);
  private static final Option<Long> TRANSIENT =
      Option.longWhole(
              "transient", "the steps that are skipped before those", 0, Lyapunov.MOST_STEPS)
          .preset(Lyapunov.USUAL_SKIPPED);
  private static final Option<Point> FROM =
      Option.point("from", "where each orbit starts; a generic point unless given");

  static final List<Option<?>> OPTIONS = List.of(STEPS, TRANSIENT, FROM);
  static final String LARGEST = "exponent1";
  static final String SMALLEST = "exponent2";
  private static final String ERROR = "standardError";
  static final List<Column> COLUMNS =
      Stream.of(LARGEST, SMALLEST, ERROR).map(Column::ofNumbers).toList();

  private static final long STEPS_OF_A_RUN = 1_000_000_000;
  private static final int SHORTEST_RUN = 64;
  private static final int LONGEST_RUN = 4096;

  static ExponentEstimator of(MapFamily family, Map<String, String> settings) {
    Options options = Options.read(settings, OPTIONS);
    return new ExponentEstimator(
        family, options.find(FROM), options.get(TRANSIENT), options.get(STEPS));
  }

  /**
   * The most points in a run: enough to iterate many orbits side by side, but only a few seconds of
   * work.
   */
  int longestRun() {
    long points = STEPS_OF_A_RUN / (skipped + steps);
    return (int) Math.max(SHORTEST_RUN, Math.min(LONGEST_RUN, points));
  }

  /** A point of a run where the family has a map that doubles can hold. */
  record PointEstimate(int index, RoundedMap map, Estimate estimate) {}

  /** The samples of a run. Those of {@link #COLUMNS} that are wanted are filled in. */
  List<PointEstimate> take(Readings readings) {
    Run run = readings.run();
    IntFunction<RoundedMap> rounded =
        family instanceof NormalFormSlice slice
            ? normalForms(slice.entries(), run)
            : index -> RoundedMap.fitted(family.at(run.point(index)));
    List<Integer> indices = new ArrayList<>();
    List<RoundedMap> maps = new ArrayList<>();
    for (int index = 0; index < run.length(); index++) {
      Interruption.check();
      Optional<RoundedMap> map = attempt(rounded, index).filter(Lyapunov::suits);
      if (map.isPresent()) {
        indices.add(index);
        maps.add(map.get());
      }
    }
    List<Estimate> estimates =
        start.isPresent()
            ? new Lyapunov(start.get(), skipped, steps).of(maps)
            : TypicalOrbit.of(maps, skipped, steps).stream().map(TypicalOrbit::estimate).toList();
    List<PointEstimate> samples =
        IntStream.range(0, maps.size())
            .mapToObj(i -> new PointEstimate(indices.get(i), maps.get(i), estimates.get(i)))
            .toList();
    fill(readings, LARGEST, samples, orbit -> orbit.largest().value());
    fill(readings, SMALLEST, samples, orbit -> orbit.smallest().value());
    fill(readings, ERROR, samples, orbit -> orbit.largest().standardError().orElse(Double.NaN));
    return samples;
  }

  private static Optional<RoundedMap> attempt(IntFunction<RoundedMap> rounded, int index) {
    try {
      return Optional.of(rounded.apply(index));
    } catch (BadInputException noMapHere) {
      return Optional.empty();
    }
  }

  /** Reads the maps from the parameters, which is far quicker than to build each exactly. */
  private static IntFunction<RoundedMap> normalForms(NormalFormSlice.Entries entries, Run run) {
    double[] tauL = doubles(entries.tauL(), run);
    double[] deltaL = doubles(entries.deltaL(), run);
    double[] tauR = doubles(entries.tauR(), run);
    double[] deltaR = doubles(entries.deltaR(), run);
    Rational firstMu = entries.at(run.point(0)).mu();
    boolean swept =
        entries.mu().filter(mu -> run.grid().axis(mu.parameter()).count() > 1).isPresent();
    return i ->
        RoundedMap.ofNormalForm(
            tauL[i],
            deltaL[i],
            tauR[i],
            deltaR[i],
            swept ? entries.at(run.point(i)).mu() : firstMu);
  }

  private static double[] doubles(NormalFormSlice.Entry entry, Run run) {
    double[] values = run.doubles(entry.parameter());
    if (entry.negated()) {
      Arrays.setAll(values, i -> -values[i]);
    }
    return values;
  }

  private static void fill(
      Readings readings,
      String column,
      List<PointEstimate> samples,
      ToDoubleFunction<Estimate.Bounded> value) {
    if (readings.wants(column)) {
      double[] values = readings.values(column);
      for (PointEstimate sample : samples) {
        if (sample.estimate() instanceof Estimate.Bounded orbit) {
          values[sample.index()] = value.applyAsDouble(orbit);
        }
      }
    }
  }
}
