package crease.shell.internal.sweep;

import crease.analysis.Text;
import crease.base.BadInputException;
import crease.model.MapFamily;
import crease.shell.internal.cli.DynamicOptions;
import crease.shell.internal.cli.Services;
import crease.sweep.Grid;
import crease.sweep.Measure;
import crease.sweep.Setting;
import crease.sweep.Sweep;
import crease.sweep.Sweeps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The choice of a measure, and an option for each setting of any measure that is installed. */
final class MeasureOptions implements DynamicOptions {
  private static final String DEFAULT = "proof";

  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      description = "What to evaluate at each point; " + DEFAULT + " unless given.")
  private @Nullable String chosen;

  @Override
  public void addTo(CommandSpec command, Services services) {
    List<Measure> measures = services.find(Sweeps.class).map(Sweeps::measures).orElse(List.of());
    OptionSpec choice = command.findOption("--measure");
    List<String> choices = new ArrayList<>(List.of(choice.description()));
    measures.forEach(
        measure -> choices.add(escape(measure.name() + ": " + measure.description() + ".")));
    command.remove(choice);
    command.addOption(choice.toBuilder().description(choices.toArray(String[]::new)).build());

    Map<String, String> labels = new LinkedHashMap<>();
    Map<String, List<String>> help = new HashMap<>();
    for (Measure measure : measures) {
      for (Setting setting : measure.settings()) {
        labels.putIfAbsent(setting.name(), setting.label());
        help.computeIfAbsent(setting.name(), name -> new ArrayList<>())
            .add(Text.sentence("for " + measure.name() + ": " + describe(setting)));
      }
    }
    labels.forEach(
        (name, label) -> add(command, "--" + name, label, help.getOrDefault(name, List.of())));
  }

  /** Whether any of these options was typed. */
  boolean isGiven() {
    return chosen != null || options.keySet().stream().anyMatch(option -> !typed(option).isEmpty());
  }

  Sweep sweep(Sweeps sweeps, MapFamily family, Grid grid) {
    String name = Objects.requireNonNullElse(chosen, DEFAULT);
    List<String> repeatable =
        sweeps.measures().stream()
            .filter(measure -> measure.name().equals(name))
            .flatMap(measure -> measure.settings().stream())
            .filter(Setting::repeats)
            .map(setting -> "--" + setting.name())
            .toList();
    Map<String, String> settings = new LinkedHashMap<>();
    for (String option : options.keySet()) {
      List<String> values = typed(option);
      if (values.size() > 1 && !repeatable.contains(option)) {
        throw new BadInputException(option + " is given twice; keep one");
      }
      if (!values.isEmpty()) {
        settings.put(option.substring(2), String.join(" ", values));
      }
    }
    return sweeps.of(family, grid, name, settings);
  }

  private List<String> typed(String option) {
    return Optional.ofNullable(options.get(option)).map(OptionSpec::stringValues).orElse(List.of());
  }

  private void add(CommandSpec command, String name, String label, List<String> help) {
    if (!command.optionsMap().containsKey(name)) {
      OptionSpec option =
          OptionSpec.builder(name)
              .type(List.class)
              .auxiliaryTypes(String.class)
              .paramLabel(label)
              .description(help.stream().map(MeasureOptions::escape).toArray(String[]::new))
              .build();
      command.addOption(option);
      options.put(name, option);
    }
  }

  private static String escape(String help) {
    return help.replace("%", "%%");
  }

  private static String describe(Setting setting) {
    return setting.description()
        + (setting.preset().isEmpty() ? "" : " (" + setting.preset() + " unless given)")
        + (setting.repeats() ? "; may be repeated" : "");
  }
}
