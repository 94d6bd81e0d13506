package crease.workbench.internal.panes;

import crease.figure.Extent;
import crease.options.Option;
import crease.options.Options;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The values of a pane's options, in its memory. One that may name a variable, a range or a point
 * is kept for each family apart; counts and choices hold for all.
 */
record OptionMemory(Map<String, String> memory, String family, List<Option<?>> declared) {
  Options values() {
    Map<String, String> written = new LinkedHashMap<>();
    for (Option<?> option : declared) {
      String text = memory.getOrDefault(key(option), "");
      written.put(
          option.name(), option.is(Option.Trait.SWITCHES) ? stillOffered(text, option) : text);
    }
    return Options.read(written, declared);
  }

  /**
   * Stores values. If they give the chart other axes, its zoom and its picked points are dropped.
   */
  void keep(Options values) {
    boolean sameAxes = ChartOptions.giveTheSameAxes(values, values(), declared);
    Map<String, String> written = values.written(declared);
    for (Option<?> option : declared) {
      String text = written.get(option.name());
      boolean ofTheAxes = Extent.isReadBy(option) || option.is(Option.Trait.PICKED);
      if (text == null || (ofTheAxes && !sameAxes)) {
        memory.remove(key(option));
      } else {
        memory.put(key(option), text);
      }
    }
  }

  /** The switches without those whose bundles have stopped. */
  private static String stillOffered(String switches, Option<?> option) {
    return Stream.of(switches.split(",", -1))
        .filter(name -> name.equals(SwitchRow.NONE) || option.choices().contains(name))
        .collect(Collectors.joining(","));
  }

  private String key(Option<?> option) {
    boolean forAll =
        option.range().isPresent()
            || option.is(Option.Trait.FLAG)
            || (!option.choices().isEmpty() && !option.is(Option.Trait.PARAMETER));
    return forAll ? option.name() : option.name() + " of " + family;
  }
}
