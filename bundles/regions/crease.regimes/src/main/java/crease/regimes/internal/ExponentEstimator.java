package crease.regimes.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.NormalFormSlice;
import crease.model.Start;
import crease.model.formula.Equations;
import crease.options.Option;
import crease.options.Options;
import crease.orbits.Estimate;
import crease.orbits.Estimates;
import crease.orbits.Lyapunov;
import crease.orbits.LyapunovSpectra;
import crease.orbits.NumericMap;
import crease.orbits.RoundedMap;
import crease.orbits.Spectrum;
import crease.orbits.SpectrumRun;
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
 * @param start of every orbit; without one, each map gets a typical orbit
 */
record ExponentEstimator(MapFamily family, Optional<Start> start, long skipped, long steps) {
  private static final Option<Long> STEPS =
      Option.longWhole("steps", "how many steps to average over", 1, Lyapunov.MOST_STEPS)
          .preset(10_000);
  static final Option<Long> TRANSIENT =
      Option.longWhole("transient", "how many steps to skip first", 0, Lyapunov.MOST_STEPS)
          .preset(Lyapunov.USUAL_SKIPPED);
  private static final Option<Start> FROM =
      Estimates.from("where each orbit starts; a generic point unless given");
  static final List<Option<?>> OPTIONS = List.of(STEPS, TRANSIENT, FROM);
  private static final String ERROR = "standardError";

  private static final long STEPS_OF_A_RUN = 1_000_000_000;
  private static final int SHORTEST_RUN = 64;
  private static final int LONGEST_RUN = 4096;

  /** With n variables above two, a step takes about this times n^2 as long as one in a lane. */
  private static final long FRAME_COST = 10;

  static ExponentEstimator of(MapFamily family, Map<String, String> settings) {
    Options options = Options.read(settings, OPTIONS);
    Optional<Start> start = options.find(FROM);
    // A start that does not suit the family is refused before any work begins.
    start.ifPresent(given -> given.rationals(family));
    return new ExponentEstimator(family, start, options.get(TRANSIENT), options.get(STEPS));
  }

  /** The column of an exponent, counted from 1 for the largest. */
  static String exponent(int number) {
    return "exponent" + number;
  }

  int dimension() {
    return family.variables().size();
  }

  List<Column> columns() {
    Stream<String> exponents =
        IntStream.rangeClosed(1, dimension()).mapToObj(ExponentEstimator::exponent);
    return Stream.concat(exponents, Stream.of(ERROR)).map(Column::ofNumbers).toList();
  }

  /**
   * The most points in a run: enough to iterate many orbits side by side, but only a few seconds of
   * work.
   */
  int longestRun() {
    if (dimension() > 2) {
      long cost = FRAME_COST * dimension() * dimension() * (skipped + steps);
      return (int) Math.max(1, Math.min(LONGEST_RUN, STEPS_OF_A_RUN / cost));
    }
    long points = STEPS_OF_A_RUN / (skipped + steps);
    return (int) Math.max(SHORTEST_RUN, Math.min(LONGEST_RUN, points));
  }

  /** The samples of a run. Those of its {@link #columns} that are wanted are filled in. */
  List<PointEstimate> take(Readings readings) {
    Run run = readings.run();
    List<PointEstimate> samples =
        family
            .equations()
            .map(equations -> ofFormulas(equations, run))
            .orElseGet(() -> ofPieces(run));
    for (int k = 0; k < dimension(); k++) {
      int which = k;
      fill(readings, exponent(k + 1), samples, exponents -> exponents.get(which).value());
    }
    fill(readings, ERROR, samples, all -> all.get(0).standardError().orElse(Double.NaN));
    return samples;
  }

  private List<PointEstimate> ofFormulas(Equations equations, Run run) {
    List<double[]> columns = equations.parameters().stream().map(run::doubles).toList();
    double[] parameters = new double[columns.size()];
    List<NumericMap> maps = new ArrayList<>();
    for (int index = 0; index < run.length(); index++) {
      Interruption.check();
      for (int p = 0; p < parameters.length; p++) {
        parameters[p] = columns.get(p)[index];
      }
      maps.add(NumericMap.of(equations, parameters));
    }
    List<SpectrumRun> runs =
        new LyapunovSpectra(skipped, steps).of(maps, start.map(given -> given.doubles(family)));
    return IntStream.range(0, maps.size())
        .<PointEstimate>mapToObj(i -> new PointEstimate.OfFormulas(i, maps.get(i), runs.get(i)))
        .toList();
  }

  private List<PointEstimate> ofPieces(Run run) {
    IntFunction<RoundedMap> rounded =
        family instanceof NormalFormSlice slice
            ? normalForms(slice.entries(), run)
            : index -> RoundedMap.fitted(family.at(run.point(index).rounded()));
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
            ? new Lyapunov(start.get().point(family), skipped, steps).of(maps)
            : TypicalOrbit.of(maps, skipped, steps).stream().map(TypicalOrbit::estimate).toList();
    return IntStream.range(0, maps.size())
        .<PointEstimate>mapToObj(
            i -> new PointEstimate.OfPieces(indices.get(i), maps.get(i), estimates.get(i)))
        .toList();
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
    Rational firstMu = entries.at(run.point(0).rounded()).mu();
    boolean swept =
        entries.mu().filter(mu -> run.grid().axis(mu.parameter()).count() > 1).isPresent();
    return i ->
        RoundedMap.ofNormalForm(
            tauL[i],
            deltaL[i],
            tauR[i],
            deltaR[i],
            swept ? entries.at(run.point(i).rounded()).mu() : firstMu);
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
      ToDoubleFunction<List<Estimate.Exponent>> value) {
    if (readings.wants(column)) {
      double[] values = readings.values(column);
      for (PointEstimate sample : samples) {
        if (sample.spectrum() instanceof Spectrum.Bounded orbit) {
          values[sample.index()] = value.applyAsDouble(orbit.exponents());
        }
      }
    }
  }
}
