package crease.regimes.internal;

import crease.base.Interruption;
import crease.sweep.Colouring;
import crease.sweep.Column;
import crease.sweep.Meter;
import crease.sweep.Readings;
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

  @Override
  public Column outcome() {
    return Regime.COLUMN;
  }

  @Override
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>(List.of(Column.ofNumbers(PERIOD)));
    columns.addAll(estimator.columns());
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
    for (PointEstimate sample : estimator.take(readings)) {
      Interruption.check();
      boolean chaosProved =
          verdicts.filter(all -> all[sample.index()] == Shortcut.CHAOS).isPresent();
      readings.outcomes()[sample.index()] = regime(sample, chaosProved, readings).code();
    }
  }

  private Regime regime(PointEstimate sample, boolean chaosProved, Readings readings) {
    Sighting sighting =
        new PointSearch(estimator.family(), readings.run(), sample.index()).look(sample);
    if (sighting.period().isEmpty()) {
      return Regime.withoutCycle(sample.spectrum(), estimator.steps(), sighting);
    }
    if (readings.wants(PERIOD)) {
      readings.values(PERIOD)[sample.index()] = sighting.period().getAsInt();
    }
    return Regime.withCycle(chaosProved, sighting);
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
