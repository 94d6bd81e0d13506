package crease.shell.internal;

import crease.analysis.Command;
import crease.analysis.MapChoice;
import crease.base.BadInputException;
import crease.base.Services;
import crease.base.UnavailableException;
import crease.model.MapFamily;
import crease.options.Option;
import crease.options.Option.Trait;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The words that may come next on a command line, for Tab completion. They follow from the
 * command's options.
 */
final class Suggestions {
  /** The Gogo function. It takes the words typed, the last being partial. */
  static final String FUNCTION = "__complete";

  private static final String MAP = "--" + MapChoice.OPTION;

  private final Command command;
  private final List<Option<?>> options;
  private final List<String> typed;
  private final Services services;
  private final Path folder;

  private Suggestions(Command command, List<String> typed, Services services, Path folder) {
    this.command = command;
    this.options = Syntax.optionsOf(command, services);
    this.typed = typed;
    this.services = services;
    this.folder = folder;
  }

  /**
   * The candidates for the last word; empty where it is a file name, or the command is not ours.
   */
  static Optional<List<String>> forLast(List<String> words, Dispatcher dispatcher, Path folder) {
    String name = words.size() < 2 ? "" : words.get(0).replaceFirst("^crease:", "");
    int last = words.size() - 1;
    return dispatcher
        .commands()
        .find(name)
        .flatMap(
            command ->
                new Suggestions(command, words.subList(1, last), dispatcher.services(), folder)
                    .next(words.get(last)));
  }

  private Optional<List<String>> next(String partial) {
    Optional<Option<?>> open =
        typed.isEmpty() ? Optional.empty() : takingAValue(typed.get(typed.size() - 1));
    if (open.isPresent()) {
      return open.get().name().equals(MapChoice.OPTION) ? families(partial) : values(open.get());
    }
    if (!partial.startsWith("-")) {
      Optional<List<String>> values = unnamed();
      if (values.isEmpty() || !values.get().isEmpty()) {
        return values;
      }
    }
    Stream<String> named =
        options.stream().filter(option -> !option.is(Trait.UNNAMED)).map(Option::toString);
    return Optional.of(
        Stream.concat(named, Stream.of(Syntax.JSON, Syntax.HELP))
            .filter(name -> !typed.contains(name))
            .toList());
  }

  private static Optional<List<String>> values(Option<?> option) {
    return option.is(Trait.PATH) || option.is(Trait.PLACE)
        ? Optional.empty()
        : Optional.of(option.choices());
  }

  /**
   * The names of the families; empty if none starts with the partial word, which may then name a
   * map file.
   */
  private Optional<List<String>> families(String partial) {
    return Optional.of(services.catalog(MapFamily.class, "map family").names())
        .filter(names -> names.stream().anyMatch(name -> name.startsWith(partial)));
  }

  /**
   * The candidates for the next positional argument: first the command's own arguments, then
   * parameters.
   */
  private Optional<List<String>> unnamed() {
    List<Option<?>> own = options.stream().filter(option -> option.is(Trait.UNNAMED)).toList();
    int index = unnamedTyped();
    if (index < own.size()) {
      return values(own.get(index));
    }
    return Optional.of(command.takesMap() ? parametersLeft() : List.of());
  }

  private List<String> parametersLeft() {
    Optional<String> family = Optional.empty();
    for (int i = 0; i < typed.size(); i++) {
      if (typed.get(i).startsWith(MAP + "=")) {
        family = Optional.of(typed.get(i).substring(MAP.length() + 1));
      } else if (i > 0 && typed.get(i - 1).equals(MAP)) {
        family = Optional.of(typed.get(i));
      }
    }
    try {
      return MapChoice.typed(family, List.of(), folder, services).family().parameters().stream()
          .map(parameter -> parameter.name() + "=")
          .filter(start -> typed.stream().noneMatch(word -> word.startsWith(start)))
          .toList();
    } catch (BadInputException | UnavailableException e) {
      // Running the line will say what is wrong.
      return List.of();
    }
  }

  private int unnamedTyped() {
    int count = 0;
    for (int i = 0; i < typed.size(); i++) {
      boolean isValue = i > 0 && takingAValue(typed.get(i - 1)).isPresent();
      count += isValue || typed.get(i).startsWith("-") ? 0 : 1;
    }
    return count;
  }

  private Optional<Option<?>> takingAValue(String word) {
    return options.stream()
        .filter(option -> !option.is(Trait.FLAG) && word.startsWith("--"))
        .filter(
            option ->
                option.toString().equals(word) || option.aliases().contains(word.substring(2)))
        .findFirst();
  }
}
