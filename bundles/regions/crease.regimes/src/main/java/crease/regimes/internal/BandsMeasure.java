package crease.regimes.internal;

import crease.model.MapFamily;
import crease.model.Start;
import crease.options.Option;
import crease.options.Options;
import crease.orbits.Estimates;
import crease.sweep.Measure;
import crease.sweep.Meter;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The measure {@code bands}: an estimate of how many parts a chaotic attractor has. */
@Component
public final class BandsMeasure implements Measure {
  /** The points of an orbit are kept, and fewer would not fill its bands. */
  private static final Option<Long> STEPS =
      Option.longWhole("steps", "how many points of an orbit to count the bands in", 100, 1_000_000)
          .preset(10_000);

  private static final Option<Start> FROM =
      Estimates.from("where each orbit starts; unless given, a chaotic orbit is sought");

  @Override
  public String name() {
    return BandsMeter.BANDS;
  }

  @Override
  public String description() {
    return "An estimate of the number of bands that a chaotic orbit visits in turn";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(STEPS, ExponentEstimator.TRANSIENT, FROM);
  }

  @Override
  public Meter meter(MapFamily family, Map<String, String> settings) {
    Options options = Options.read(settings, options());
    return new BandsMeter(
        family,
        options.find(FROM).map(start -> start.doubles(family)),
        options.get(ExponentEstimator.TRANSIENT),
        Math.toIntExact(options.get(STEPS)));
  }
}
