package crease.regimes.internal;

import crease.model.MapFamily;
import crease.options.Option;
import crease.options.Options;
import crease.sweep.Measure;
import crease.sweep.Meter;
import crease.sweep.Setting;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The measure {@code regime}: the two-parameter bifurcation diagram. */
@Component
public final class RegimeMeasure implements Measure {
  private static final Option<String> METHOD =
      Option.text("method", "METHOD", "also tries to prove chaos at each point, by this method");

  private final Measure proof;

  @Activate
  public RegimeMeasure(@Reference(target = "(crease.measure=proof)") Measure proof) {
    this.proof = proof;
  }

  @Override
  public String name() {
    return "regime";
  }

  @Override
  public String description() {
    return "A stable cycle, proved, or else the sign of an estimated exponent";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(ExponentEstimator.OPTIONS.stream(), Stream.of(METHOD)).toList();
  }

  @Deprecated
  @Override
  public List<Setting> settings() {
    return Setting.of(options());
  }

  @Override
  public Meter meter(MapFamily family, Map<String, String> settings) {
    return new RegimeMeter(
        ExponentEstimator.of(family, settings),
        Options.read(settings, options())
            .find(METHOD)
            .map(method -> proof.meter(family, Map.of(METHOD.name(), method))));
  }
}
