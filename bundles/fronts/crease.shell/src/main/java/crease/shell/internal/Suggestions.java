package crease.shell.internal;

import crease.analysis.Command;
import crease.analysis.MapChoice;
import crease.base.BadInputException;
import crease.base.Services;
import crease.base.UnavailableException;
import crease.model.Parameter;
import crease.options.Option;
import crease.options.Option.Trait;
import crease.options.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The words that may come next on a command line, for Tab completion. They follow from the
 * command's options.
 */
final class Suggestions {
  /** The Gogo function. It takes the words typed, the last being partial. */
  static final String FUNCTION = "__complete";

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
      return values(open.get(), partial);
    }
    String head = partial.substring(0, partial.indexOf('=') + 1);
    Optional<Option<?>> joined = takingAValue(head.replace("=", ""));
    if (joined.isPresent()) {
      List<String> values =
          values(joined.get(), partial.substring(head.length())).orElse(List.of());
      return Optional.of(values.stream().map(value -> head + value).toList());
    }
    if (!partial.startsWith("-")) {
      Optional<List<String>> values = unnamed(partial);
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

  /** The candidates for the value of an option; empty where it is a file name. */
  private Optional<List<String>> values(Option<?> option, String partial) {
    if (option.name().equals(MapChoice.OPTION)) {
      return families(partial);
    }
    if (option.is(Trait.PATH) || option.is(Trait.PLACE) || option.is(Trait.TEXT_OR_FILE)) {
      return Optional.empty();
    }
    return Optional.of(
        option.is(Trait.PARAMETER)
            ? parameters()
            : orNone(() -> command.choices(option, map(), given())));
  }

  /**
   * The names of the families; empty if none starts with the partial word, which may then name a
   * map file.
   */
  private Optional<List<String>> families(String partial) {
    return Optional.of(MapChoice.names(services))
        .filter(names -> names.stream().anyMatch(name -> name.startsWith(partial)));
  }

  /**
   * The candidates for the next positional argument: first the command's own arguments, then
   * parameters.
   */
  private Optional<List<String>> unnamed(String partial) {
    List<Option<?>> own = options.stream().filter(option -> option.is(Trait.UNNAMED)).toList();
    int index = unnamedTyped();
    if (index < own.size()) {
      return values(own.get(index), partial);
    }
    return Optional.of(command.takesMap() ? parametersLeft() : List.of());
  }

  private List<String> parametersLeft() {
    return parameters().stream()
        .map(name -> name + "=")
        .filter(start -> typed.stream().noneMatch(word -> word.startsWith(start)))
        .toList();
  }

  private List<String> parameters() {
    return orNone(() -> map().family().parameters().stream().map(Parameter::name).toList());
  }

  private MapChoice map() {
    Optional<String> family = given().texts(MapChoice.OPTION).stream().findFirst();
    return MapChoice.typed(family, List.of(), folder, services);
  }

  /** The options whose values have been typed, as {@code --name value} or {@code --name=value}. */
  private Options given() {
    Options given = Options.NONE;
    for (int i = 0; i < typed.size(); i++) {
      String[] parts = typed.get(i).split("=", 2);
      Optional<Option<?>> option = takingAValue(parts[0]);
      if (option.isPresent() && parts.length == 2) {
        given = given.with(option.get().name(), parts[1]);
      } else if (option.isPresent() && i + 1 < typed.size()) {
        given = given.with(option.get().name(), typed.get(i + 1));
      }
    }
    return given;
  }

  private static List<String> orNone(Supplier<List<String>> candidates) {
    try {
      return candidates.get();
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
