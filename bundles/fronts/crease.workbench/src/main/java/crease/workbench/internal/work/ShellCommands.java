package crease.workbench.internal.work;

import crease.base.UnavailableException;
import crease.shell.Result;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;

/** Runs the shell's commands for the window, and writes them as a user would type them. */
public record ShellCommands(CommandProcessor processor) {
  private static final Pattern PLAIN = Pattern.compile("[\\w./:,=+-]+");

  /** What keeps a meaning between double quotes. */
  private static final Pattern LIVE = Pattern.compile("[\"$`\\\\!]");

  /** The result of a command. Its words bypass Gogo's parser, so text stays text. */
  public Result run(List<String> words) throws Exception {
    OutputStream nowhere = OutputStream.nullOutputStream();
    try (CommandSession session =
        processor.createSession(InputStream.nullInputStream(), nowhere, nowhere)) {
      if (session.get("crease:" + words.get(0))
          instanceof org.apache.felix.service.command.Function command) {
        return (Result) command.execute(session, new ArrayList<>(words.subList(1, words.size())));
      }
      throw new UnavailableException("the commands are not running; start the bundle crease.shell");
    }
  }

  /** The line for a POSIX shell. */
  public static String line(List<String> words) {
    return words.stream()
        .map(ShellCommands::quoted)
        .collect(Collectors.joining(" ", "crease ", ""));
  }

  private static String quoted(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    // Formulas have primes, and read better between double quotes.
    return word.contains("' =") && !LIVE.matcher(word).find()
        ? '"' + word + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
