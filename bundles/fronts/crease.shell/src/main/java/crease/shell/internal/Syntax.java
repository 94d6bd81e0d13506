package crease.shell.internal;

import crease.analysis.Analysis;
import crease.analysis.AnalysisOptions;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.MapChoice;
import crease.analysis.Text;
import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Place;
import crease.base.Services;
import crease.figure.FigureOptions;
import crease.options.Option;
import crease.options.Option.Trait;
import crease.options.Options;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line of one command, which follows from the options that it declares. */
final class Syntax {
  static final String JSON = "--json";
  static final String HELP = "--help";

  private static final int HELP_WIDTH = 100;
  private static final Option<String> MAP =
      MapChoice.option(
          "a family that 'maps' lists, a map file, or formulas such as \"x' = 1 - a*abs(x)\"; "
              + MapChoice.DEFAULT_FAMILY
              + " unless given");

  private final Command command;
  private final Services services;
  private final List<Option<?>> declared;
  private final CommandSpec spec = CommandSpec.create();
  private final Map<Option<?>, ArgSpec> arguments = new LinkedHashMap<>();
  private final Optional<PositionalParamSpec> parameters;
  private final CommandLine line;

  Syntax(Command command, Services services) {
    this.command = command;
    this.services = services;
    declared = optionsOf(command, services);
    declared.forEach(this::add);
    parameters = command.takesMap() ? Optional.of(addParameters()) : Optional.empty();
    spec.name(command.name())
        .addOption(OptionSpec.builder(JSON).description("Print one JSON object.").build())
        .addOption(
            OptionSpec.builder("-h", HELP).usageHelp(true).description("Show this.").build());
    line = new CommandLine(spec).setExpandAtFiles(false).setInterpolateVariables(false);
  }

  /**
   * A command's own options, and those that the shell adds. If two share a name, the first is kept.
   */
  static List<Option<?>> optionsOf(Command command, Services services) {
    List<Option<?>> all = new ArrayList<>(command.takesMap() ? List.of(MAP) : List.of());
    if (command instanceof Analysis analysis) {
      all.addAll(new AnalysisOptions(analysis, services.defaults()).all());
      all.add(Call.THREADS);
      if (Outputs.draws(all)) {
        all.addAll(FigureOptions.besides(all));
      }
    } else {
      all.addAll(command.options());
    }
    Map<String, Option<?>> byName = new LinkedHashMap<>();
    for (Option<?> option : all) {
      byName.putIfAbsent("--" + option.name(), option);
    }
    byName.keySet().removeAll(Set.of(JSON, HELP));
    return List.copyOf(byName.values());
  }

  /**
   * Reads the words after the command's name.
   *
   * @throws BadInputException if they do not fit
   */
  void parse(String[] words) {
    try {
      line.parseArgs(words);
    } catch (ParameterException e) {
      throw explain(e);
    }
  }

  boolean asksForHelp() {
    return line.isUsageHelpRequested();
  }

  boolean asksForJson() {
    return line.getParseResult().hasMatchedOption(JSON);
  }

  /** The options that were typed, checked, with relative paths resolved against a folder. */
  Options options(Path folder) {
    Options typed = typed();
    for (Option<?> option : declared) {
      List<String> texts = new ArrayList<>();
      for (String text : typed.texts(option.name())) {
        texts.add(placed(option, text, folder));
      }
      typed = typed.with(option.name(), texts);
    }
    Options checked = typed.checked(command.name(), declared).without(List.of(MAP));
    return command instanceof Analysis analysis
        ? new AnalysisOptions(analysis, services.defaults()).completing(checked)
        : checked;
  }

  /** The map that was typed. A relative name of a map file is resolved against a folder. */
  MapChoice map(Path folder) {
    return MapChoice.typed(
        typed().find(MAP),
        parameters.map(ArgSpec::stringValues).orElse(List.of()),
        folder,
        services);
  }

  String usage() {
    List<String> description = new ArrayList<>(List.of(command.description()));
    description.addAll(command.remarks());
    spec.usageMessage()
        .description(literal(description.stream()))
        .footer(literal(command.examples().stream().map(example -> "  " + example)))
        .width(HELP_WIDTH)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .synopsisHeading("Usage: crease ")
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .footerHeading(command.examples().isEmpty() ? "" : "%nExamples:%n");
    return line.getUsageMessage(Ansi.OFF);
  }

  private Options typed() {
    Options typed = Options.NONE;
    for (Map.Entry<Option<?>, ArgSpec> argument : arguments.entrySet()) {
      typed = typed.with(argument.getKey().name(), texts(argument.getKey(), argument.getValue()));
    }
    return typed;
  }

  private static List<String> texts(Option<?> option, ArgSpec argument) {
    if (option.is(Trait.FLAG)) {
      return argument.stringValues().isEmpty()
          ? List.of()
          : List.of(String.valueOf(argument.<Object>getValue()));
    }
    return argument.stringValues();
  }

  private static String placed(Option<?> option, String text, Path folder) {
    try {
      if (option.is(Trait.PLACE)) {
        return Place.of(text, folder).text();
      }
      boolean file = option.is(Trait.TEXT_OR_FILE) && Files.isRegularFile(folder.resolve(text));
      return file || option.is(Trait.PATH) ? folder.resolve(text).toString() : text;
    } catch (InvalidPathException e) {
      if (option.is(Trait.TEXT_OR_FILE)) {
        return text;
      }
      throw new BadInputException(option + " " + Names.quote(text) + " is no path", e);
    }
  }

  private void add(Option<?> option) {
    String[] help = option.fullHelp().lines().map(Text::sentence).toArray(String[]::new);
    ArgSpec argument;
    if (option.is(Trait.UNNAMED)) {
      argument =
          PositionalParamSpec.builder()
              .index(Integer.toString(spec.positionalParameters().size()))
              .arity(option.is(Trait.REQUIRED) ? "1" : "0..1")
              .required(option.is(Trait.REQUIRED))
              .type(String.class)
              .paramLabel(option.label())
              .description(help)
              .build();
    } else {
      List<String> names = new ArrayList<>(List.of("--" + option.name()));
      for (String alias : option.aliases()) {
        names.add("--" + alias);
      }
      OptionSpec.Builder named =
          OptionSpec.builder(names.toArray(new String[0]))
              .description(help)
              .required(option.is(Trait.REQUIRED));
      if (option.is(Trait.REPEATED)) {
        named.type(List.class).auxiliaryTypes(String.class).paramLabel(option.label());
      } else if (!option.is(Trait.FLAG)) {
        named.type(String.class).paramLabel(option.label());
      }
      argument = named.build();
    }
    spec.add(argument);
    arguments.put(option, argument);
  }

  /** The parameters follow the command's own arguments, and options may stand between them. */
  private PositionalParamSpec addParameters() {
    PositionalParamSpec all =
        PositionalParamSpec.builder()
            .index(spec.positionalParameters().size() + "..*")
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .paramLabel("P")
            .description(
                "A parameter, as tauL=1.35, tauL=27/20 or t=pi/3. Its value is exact, not rounded.")
            .build();
    spec.addPositional(all);
    return all;
  }

  /** Escapes lines of help, since picocli treats each as a format string. */
  private static String[] literal(Stream<String> lines) {
    return lines.map(text -> text.replace("%", "%%").replace("\n", "%n")).toArray(String[]::new);
  }

  /** Picocli's error, reworded to say how to correct it. */
  private BadInputException explain(ParameterException e) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        return Names.unknown(
            "option",
            word.split("=", 2)[0],
            spec.options().stream().map(OptionSpec::longestName).toList());
      }
      message = "unexpected argument " + Names.quote(word);
    } else if (e instanceof OverwrittenOptionException repeated
        && repeated.getOverwritten() instanceof OptionSpec option) {
      return new BadInputException(option.longestName() + " is given twice; keep one", e);
    }
    String lowered = message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
    return new BadInputException(lowered + "; see '" + command.name() + " --help'", e);
  }
}
