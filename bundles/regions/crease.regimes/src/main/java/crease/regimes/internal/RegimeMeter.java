package crease.regimes.internal;

import crease.base.Interruption;
import crease.cycles.Cycle;
import crease.orbits.Attractors;
import crease.orbits.Estimate;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.sweep.Colouring;
import crease.sweep.Column;
import crease.sweep.Meter;
import crease.sweep.Readings;
import crease.sweep.Run;
import crease.sweep.Shortcut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Sorts points into regimes.
 *
 * @param proof the meter whose verdicts are laid over them, if any
 */
record RegimeMeter(ExponentEstimator estimator, Optional<Meter> proof) implements Meter {
  static final String PERIOD = "period";
  static final int LONGEST_PERIOD = 30;

  @Override
  public Column outcome() {
    return Regime.COLUMN;
  }

  @Override
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>(List.of(Column.ofNumbers(PERIOD)));
    columns.addAll(ExponentEstimator.COLUMNS);
    proof.ifPresent(meter -> columns.add(meter.outcome()));
    return List.copyOf(columns);
  }

  @Override
  public List<Colouring> colourings() {
    return List.of(RegimeColouring.of(proof.map(Meter::outcome)));
  }

  @Override
  public int longestRun() {
    return Math.min(estimator.longestRun(), proof.map(Meter::longestRun).orElse(Integer.MAX_VALUE));
  }

  @Override
  public Map<String, String> basis() {
    return proof.map(Meter::basis).orElse(Map.of());
  }

  /**
   * Old tiles are always recomputed: the first release followed only one orbit, and had no regime
   * for a cycle that coexists with chaos.
   */
  @Override
  public boolean upholds(Readings earlier) {
    return false;
  }

  @Override
  public void measure(Readings readings) {
    Arrays.fill(readings.outcomes(), Regime.ERROR.code());
    Optional<byte[]> verdicts = proof.map(meter -> prove(meter, readings));
    for (ExponentEstimator.PointEstimate sample : estimator.take(readings)) {
      Interruption.check();
      boolean chaosProved =
          verdicts.filter(all -> all[sample.index()] == Shortcut.CHAOS).isPresent();
      readings.outcomes()[sample.index()] = regime(sample, chaosProved, readings).code();
    }
  }

  private Regime regime(
      ExponentEstimator.PointEstimate sample, boolean chaosProved, Readings readings) {
    // Continue the estimate's own orbit too: it may lie in a basin that the short search would
    // miss.
    List<Position> hints =
        sample.estimate() instanceof Estimate.Bounded end
            ? List.of(new Position(end.x(), end.y()))
            : List.of();
    Attractors finder = new Attractors(sample.map(), hints, Attractors.Effort.GLANCE, 0);
    List<Orbit> orbits = finder.all();
    Optional<Cycle> cycle = stableCycle(finder, readings.run(), sample.index());
    if (cycle.isPresent()) {
      if (readings.wants(PERIOD)) {
        readings.values(PERIOD)[sample.index()] = cycle.get().period();
      }
      return Regime.withCycle(chaosProved, orbits);
    }
    return Regime.of(sample.estimate(), estimator.steps(), orbits);
  }

  /**
   * A stable cycle, if one is found. Its itinerary is guessed in doubles and then verified exactly.
   */
  private Optional<Cycle> stableCycle(Attractors finder, Run run, int index) {
    List<List<Integer>> words =
        finder.words().stream().filter(word -> word.size() <= LONGEST_PERIOD).toList();
    return words.isEmpty()
        ? Optional.empty()
        : Cycle.stableAmong(estimator.family().at(run.point(index)), words).findFirst();
  }

  private static byte[] prove(Meter meter, Readings readings) {
    Readings verdicts = new Readings(readings.run(), List.of());
    meter.measure(verdicts);
    if (readings.wants(meter.outcome().name())) {
      Arrays.setAll(readings.values(meter.outcome().name()), i -> verdicts.outcomes()[i]);
    }
    return verdicts.outcomes();
  }
}
