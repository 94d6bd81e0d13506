package crease.sweep;

import crease.base.BadInputException;
import crease.base.Named;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a sweep evaluates at each point. Register one as a service, and {@code sweep --measure}
 * offers it with its options, columns and colourings.
 */
@ConsumerType
public interface Measure extends Named {
  /** Its options. Measures may share a name. */
  @SuppressWarnings("deprecation")
  default List<Option<?>> options() {
    return settings().stream().<Option<?>>map(Setting::option).toList();
  }

  /**
   * Its options, as text.
   *
   * @deprecated declare {@link #options}
   */
  @Deprecated
  default List<Setting> settings() {
    return List.of();
  }

  /**
   * Makes a meter for a family.
   *
   * @param settings the text of each option that was given, by its name, which {@link Options#read}
   *     reads
   * @throws BadInputException if a setting is faulty, or the family does not suit
   */
  Meter meter(MapFamily family, Map<String, String> settings);

  /** The same for points that all lie in a box. It must give each the same outcome. */
  default Meter meter(MapFamily family, ParameterBox box, Map<String, String> settings) {
    return meter(family, settings);
  }
}
