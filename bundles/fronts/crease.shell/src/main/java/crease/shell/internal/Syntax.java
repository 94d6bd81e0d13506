package crease.shell.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Place;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.DynamicOptions;
import crease.shell.internal.cli.MapChoice;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The rules of the command line that all commands share. */
final class Syntax {
  static final String JSON = "--json";
  private static final int HELP_WIDTH = 100;

  private Syntax() {}

  /** The parser that fills {@code action}. It is built for each run, and only for that command. */
  static CommandLine of(Action action, Context context) {
    CommandLine syntax = new CommandLine(action);
    for (CommandSpec mixin : syntax.getCommandSpec().mixins().values()) {
      if (mixin.userObject() instanceof DynamicOptions options) {
        options.addTo(syntax.getCommandSpec(), context.services());
      }
    }
    syntax
        .getCommandSpec()
        .addOption(OptionSpec.builder(JSON).description("Print one JSON object.").build())
        .addOption(
            OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this.").build());
    return syntax
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .registerConverter(Path.class, context.folder()::resolve)
        .registerConverter(Place.class, word -> Place.of(word, context.folder()))
        .registerConverter(MapChoice.class, word -> new MapChoice(word, context.folder()))
        .registerConverter(int.class, Syntax::wholeNumber)
        .registerConverter(Integer.class, Syntax::wholeNumber);
  }

  static Result usage(CommandLine syntax) {
    syntax
        .getCommandSpec()
        .usageMessage()
        .width(HELP_WIDTH)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .synopsisHeading("Usage: crease ")
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .footerHeading("%nExamples:%n");
    String text = syntax.getUsageMessage(Ansi.OFF);
    return Result.of(Map.of("help", text), () -> text);
  }

  static List<String> optionNames(CommandSpec command) {
    return command.options().stream().map(OptionSpec::longestName).toList();
  }

  /** Picocli's complaint, with the mend. */
  static BadInputException explain(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String message = String.valueOf(e.getMessage());
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        return Names.unknown("option", word.split("=", 2)[0], optionNames(command));
      }
      message = "unexpected argument " + Names.quote(word);
    } else if (e instanceof OverwrittenOptionException repeated
        && repeated.getOverwritten() instanceof OptionSpec option) {
      return new BadInputException(option.longestName() + " is given twice; keep one", e);
    }
    String lowered = message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
    return new BadInputException(lowered + "; see '" + command.name() + " --help'", e);
  }

  private static int wholeNumber(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          Names.quote(text) + " is not a whole number of at most nine digits");
    }
  }
}
