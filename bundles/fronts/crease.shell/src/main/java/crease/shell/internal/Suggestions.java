package crease.shell.internal;

import crease.base.BadInputException;
import crease.base.Named;
import crease.base.Place;
import crease.figure.MapStudy;
import crease.model.Parameter;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import crease.shell.CommandFailure;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapChoice;
import crease.shell.internal.cli.MapOptions;
import crease.shell.internal.cli.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The words that may come next on a command line, for Tab completion. They follow from the
 * command's own syntax: an argument's label, such as MAP or VIEW, says what it takes.
 */
final class Suggestions {
  /** The Gogo function. It takes the words typed, the last being partial. */
  static final String FUNCTION = "__complete";

  private final CommandSpec command;
  private final List<String> typed;
  private final Services services;
  private final Path folder;

  private Suggestions(List<String> typed, String name, Context context) {
    this.command = Syntax.of(Commands.create(name), context).getCommandSpec();
    this.typed = typed;
    this.services = context.services();
    this.folder = context.folder();
  }

  /**
   * The candidates for the last word; empty where it is a file name, or the command is not ours.
   */
  static Optional<List<String>> forLast(List<String> words, Context context) {
    String name = words.size() < 2 ? "" : words.get(0).replaceFirst("^crease:", "");
    if (!Commands.names().contains(name)) {
      return Optional.empty();
    }
    int last = words.size() - 1;
    return new Suggestions(words.subList(1, last), name, context).next(words.get(last));
  }

  private static boolean isFile(ArgSpec argument) {
    return argument.type() == Path.class || argument.type() == Place.class;
  }

  private Optional<List<String>> next(String partial) {
    OptionSpec open = typed.isEmpty() ? null : optionWithValue(typed.get(typed.size() - 1));
    if (open != null) {
      List<String> values = values(open);
      boolean isMapFile =
          open.type() == MapChoice.class
              && values.stream().noneMatch(name -> name.startsWith(partial));
      return isFile(open) || isMapFile ? Optional.empty() : Optional.of(values);
    }
    if (!partial.startsWith("-") && !command.positionalParameters().isEmpty()) {
      int index = Math.min(positionalsTyped(), command.positionalParameters().size() - 1);
      ArgSpec positional = command.positionalParameters().get(index);
      if (isFile(positional)) {
        return Optional.empty();
      }
      List<String> values = values(positional);
      if (!values.isEmpty()) {
        return Optional.of(values);
      }
    }
    return Optional.of(
        Syntax.optionNames(command).stream().filter(o -> !typed.contains(o)).toList());
  }

  private List<String> values(ArgSpec argument) {
    Optional<Prover> prover = services.prover().find();
    return switch (argument.paramLabel()) {
      case "P" -> parametersLeft();
      case "MAP" -> services.families().names();
      case "METHOD" ->
          Stream.concat(Stream.of(ProofOptions.AUTO), names(prover.map(Prover::methods)).stream())
              .toList();
      case "CONE" -> names(prover.map(Prover::cones));
      case "VIEW" -> names(services.figures().find().map(f -> f.views(MapStudy.class)));
      default -> List.of();
    };
  }

  private List<String> parametersLeft() {
    String family = MapOptions.DEFAULT_FAMILY;
    for (int i = 0; i < typed.size(); i++) {
      if (typed.get(i).startsWith("--map=")) {
        family = typed.get(i).substring("--map=".length());
      } else if (i > 0 && typed.get(i - 1).equals("--map")) {
        family = typed.get(i);
      }
    }
    return parameters(new MapChoice(family, folder)).stream()
        .map(parameter -> parameter.name() + "=")
        .filter(start -> typed.stream().noneMatch(word -> word.startsWith(start)))
        .toList();
  }

  private List<Parameter> parameters(MapChoice choice) {
    try {
      return choice.family(services).parameters();
    } catch (BadInputException | CommandFailure e) {
      // Running the line will say what is wrong.
      return List.of();
    }
  }

  private int positionalsTyped() {
    int count = 0;
    for (int i = 0; i < typed.size(); i++) {
      boolean isValue = i > 0 && optionWithValue(typed.get(i - 1)) != null;
      count += isValue || typed.get(i).startsWith("-") ? 0 : 1;
    }
    return count;
  }

  private @Nullable OptionSpec optionWithValue(String word) {
    OptionSpec option = command.optionsMap().get(word);
    return option != null && option.arity().max() > 0 ? option : null;
  }

  private static List<String> names(Optional<? extends List<? extends Named>> services) {
    return services.stream().flatMap(List::stream).map(Named::name).toList();
  }
}
