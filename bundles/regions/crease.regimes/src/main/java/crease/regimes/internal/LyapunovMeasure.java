package crease.regimes.internal;

import crease.figure.Legend;
import crease.figure.Shade;
import crease.model.MapFamily;
import crease.options.Option;
import crease.orbits.Estimate;
import crease.sweep.Colouring;
import crease.sweep.Column;
import crease.sweep.Measure;
import crease.sweep.Meter;
import crease.sweep.Readings;
import crease.sweep.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The measure {@code lyapunov}: at each point, just what the command of that name gives. */
@Component
public final class LyapunovMeasure implements Measure {
  private static final Column STATUS =
      new Column("status", List.of("bounded", "diverged", "error"));
  private static final byte BOUNDED = 0;
  private static final byte DIVERGED = 1;
  private static final byte ERROR = 2;

  @Override
  public String name() {
    return "lyapunov";
  }

  @Override
  public String description() {
    return "Estimates of both Lyapunov exponents of one orbit";
  }

  @Override
  public List<Option<?>> options() {
    return ExponentEstimator.OPTIONS;
  }

  @Deprecated
  @Override
  public List<Setting> settings() {
    return Setting.of(options());
  }

  @Override
  public Meter meter(MapFamily family, Map<String, String> settings) {
    return new LyapunovMeter(ExponentEstimator.of(family, settings));
  }

  private record LyapunovMeter(ExponentEstimator estimator) implements Meter {
    @Override
    public Column outcome() {
      return STATUS;
    }

    @Override
    public List<Column> columns() {
      return ExponentEstimator.COLUMNS;
    }

    @Override
    public List<Colouring> colourings() {
      return List.of(
          ramp(ExponentEstimator.LARGEST, "Largest", "$λ_1$"),
          ramp(ExponentEstimator.SMALLEST, "Smallest", "$λ_2$"));
    }

    @Override
    public int longestRun() {
      return estimator.longestRun();
    }

    @Override
    public void measure(Readings readings) {
      Arrays.fill(readings.outcomes(), ERROR);
      for (ExponentEstimator.PointEstimate sample : estimator.take(readings)) {
        readings.outcomes()[sample.index()] =
            sample.estimate() instanceof Estimate.Bounded ? BOUNDED : DIVERGED;
      }
    }

    /**
     * Colours an exponent on a ramp. A bounded orbit gets a flat shade only if its exponent is
     * minus infinity.
     */
    private static Colouring ramp(String column, String which, String symbol) {
      List<Shade> shades =
          List.of(
              new Shade(symbol + " $= −∞$", Shade.BLACK),
              new Shade("diverged", Shade.WHITE),
              new Shade("no map", Shade.GREY));
      return new Colouring(
          column,
          which + " Lyapunov exponent (estimate)",
          new Legend(shades, Optional.of(symbol)),
          List.of(column),
          (outcome, values) -> outcome);
    }
  }
}
