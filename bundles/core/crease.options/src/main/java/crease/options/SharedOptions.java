package crease.options;

import crease.base.Named;
import crease.base.PlugIns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * The options of a command that serves several alternatives, such as the measures of a sweep. They
 * may use one name in different ways, so the command takes any text, and then has it {@link
 * Options#checked checked} against the one that was chosen.
 */
public final class SharedOptions {
  private SharedOptions() {}

  /** One option for each name. Its help has a line for each alternative that has it. */
  public static <T extends Named> List<Option<?>> of(
      List<T> alternatives, Function<T, List<Option<?>>> options) {
    return of(alternatives, options, List.of());
  }

  /**
   * The same, where some of the names have a meaning for the other alternatives too.
   *
   * @param usual options whose help is added to that of their namesakes; the rest are left out
   */
  public static <T extends Named> List<Option<?>> of(
      List<T> alternatives, Function<T, List<Option<?>>> options, List<Option<?>> usual) {
    Map<String, List<Option<?>>> namesakes = new LinkedHashMap<>();
    Map<String, StringJoiner> help = new HashMap<>();
    for (T alternative : alternatives) {
      for (Option<?> option :
          PlugIns.ask(alternative, () -> List.copyOf(options.apply(alternative)))) {
        namesakes.computeIfAbsent(option.name(), name -> new ArrayList<>()).add(option);
        StringJoiner lines = help.computeIfAbsent(option.name(), name -> new StringJoiner("\n"));
        if (!usual.contains(option)) {
          lines.add("for " + alternative.name() + ": " + option.fullHelp());
        }
      }
    }
    for (Option<?> option : usual) {
      help.computeIfPresent(
          option.name(),
          (name, lines) ->
              lines.add((lines.length() > 0 ? "otherwise: " : "") + option.fullHelp()));
    }
    List<Option<?>> shared = new ArrayList<>();
    namesakes.forEach((name, all) -> shared.add(anyOf(all, String.valueOf(help.get(name)))));
    return shared;
  }

  private static Option<?> anyOf(List<Option<?>> namesakes, String help) {
    Option<?> first = namesakes.get(0);
    Option<String> shared =
        Option.text(first.name(), first.label(), help)
            .offering(
                namesakes.stream().flatMap(one -> one.choices().stream()).distinct().toList());
    for (Option.Trait trait :
        List.of(Option.Trait.FLAG, Option.Trait.PATH, Option.Trait.PLACE, Option.Trait.PARAMETER)) {
      if (namesakes.stream().allMatch(one -> one.is(trait))) {
        shared = shared.with(trait);
      }
    }
    boolean repeated = namesakes.stream().anyMatch(one -> one.is(Option.Trait.REPEATED));
    return repeated ? shared.with(Option.Trait.REPEATED) : shared;
  }
}
