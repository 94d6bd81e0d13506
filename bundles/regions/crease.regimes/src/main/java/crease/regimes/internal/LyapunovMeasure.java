package crease.regimes.internal;

import crease.figure.Legend;
import crease.figure.Shade;
import crease.model.MapFamily;
import crease.options.Option;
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
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The measure {@code lyapunov}: at each point, just what the command of that name gives. */
@Component
public final class LyapunovMeasure implements Measure {
  private static final List<String> STATUSES = List.of("bounded", "diverged", "error", "undefined");
  private static final byte ERROR = 2;

  @Override
  public String name() {
    return "lyapunov";
  }

  @Override
  public String description() {
    return "Estimates of the Lyapunov exponents of one orbit";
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
      // Only formulas have a domain to leave.
      boolean formulas = estimator.family().equations().isPresent();
      return new Column("status", formulas ? STATUSES : STATUSES.subList(0, ERROR + 1));
    }

    @Override
    public List<Column> columns() {
      return estimator.columns();
    }

    @Override
    public List<Colouring> colourings() {
      return IntStream.rangeClosed(1, estimator.dimension()).mapToObj(this::ramp).toList();
    }

    @Override
    public int longestRun() {
      return estimator.longestRun();
    }

    @Override
    public void measure(Readings readings) {
      Arrays.fill(readings.outcomes(), ERROR);
      for (PointEstimate sample : estimator.take(readings)) {
        readings.outcomes()[sample.index()] = (byte) STATUSES.indexOf(sample.spectrum().status());
      }
    }

    /**
     * Colours an exponent on a ramp. A bounded orbit gets a flat shade only if its exponent is
     * minus infinity.
     */
    private Colouring ramp(int number) {
      String column = ExponentEstimator.exponent(number);
      String symbol = estimator.dimension() == 1 ? "$λ$" : "$λ_{" + number + "}$";
      List<Shade> shades =
          List.of(
              new Shade(symbol + " $= −∞$", Shade.BLACK),
              new Shade("diverged", Shade.WHITE),
              new Shade("no map", Shade.GREY),
              new Shade("leaves the domain", Shade.LIGHT_GREY));
      return new Colouring(
          column,
          title(number) + " (estimate)",
          new Legend(shades.subList(0, outcome().words().size()), Optional.of(symbol)),
          List.of(column),
          (outcome, values) -> outcome);
    }

    private String title(int number) {
      if (estimator.dimension() == 1) {
        return "Lyapunov exponent";
      }
      if (number == 1 || number == estimator.dimension()) {
        return (number == 1 ? "Largest" : "Smallest") + " Lyapunov exponent";
      }
      return "Lyapunov exponent " + number;
    }
  }
}
