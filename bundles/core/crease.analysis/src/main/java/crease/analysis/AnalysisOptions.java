package crease.analysis;

import crease.base.Defaults;
import crease.options.Option;
import crease.options.Options;
import java.util.List;
import java.util.Optional;

/**
 * The options of an analysis as a front offers them: with the presets that the user has configured.
 */
public record AnalysisOptions(Analysis analysis, Optional<Defaults> defaults) {
  /** All of them, for a command. */
  public List<Option<?>> all() {
    return analysis.options().stream().<Option<?>>map(this::configured).toList();
  }

  /**
   * Those that change what it finds, for a form or a sweep: all but {@code --out} and {@code
   * --plot}.
   */
  public List<Option<?>> inputs() {
    return all().stream().filter(option -> !isOutput(option)).toList();
  }

  /** The key under which an option's preset is configured. */
  public String key(Option<?> option) {
    return analysis.name() + "." + option.name();
  }

  /**
   * The given options, with configured values added for those left out. The analysis itself knows
   * only its own presets.
   */
  public Options completing(Options given) {
    List<Option<?>> own = analysis.options();
    return given.withPresets(all().stream().filter(option -> !own.contains(option)).toList());
  }

  private Option<?> configured(Option<?> option) {
    return defaults.isEmpty() || isOutput(option)
        ? option
        : option.configured(defaults.get(), key(option));
  }

  private static boolean isOutput(Option<?> option) {
    return option.name().equals(Analysis.OUT.name()) || option.name().equals(Analysis.PLOT.name());
  }
}
