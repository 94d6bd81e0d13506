package crease.shell.internal;

import crease.analysis.Command;
import crease.analysis.Text;
import crease.shell.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** The command {@code help}: an overview, or the help of one command of any scope. */
record Help(Commands commands, BundleContext context) {
  static final String NAME = "help";

  /** Those of Gogo's commands that have no option {@code --help}. */
  private static final Set<String> DESCRIBED =
      Set.of("source", "bundle", "bundles", "format", "getopt", "new");

  private static final String AT_THE_PROMPT =
      """

      At the prompt of 'crease shell', and in its scripts:
        r = prove ...           Stores a result. Then $r verdict is a field, and $r json all of them.
        > FILE, >> FILE, |      Write what would be printed to a file, or pipe it.
        each if while try       Loop and choose, as in: each [1.6 1.7] { echo $it }
        echo cat grep head ls   Work on text and files, as do tail, sort, wc, cd and pwd.
        lb                      Lists the bundles.
        stop start              Stop and start a bundle, as in: stop crease.verifier
        install update refresh  Add and replace bundles; uninstall removes one.
        source exit             Run a file in this session; leave.
      """;

  @Nullable Object show(CommandSession session, List<Object> arguments) throws Exception {
    String topic = arguments.isEmpty() ? NAME : arguments.get(0).toString();
    if (topic.equals(NAME) || topic.startsWith("-")) {
      List<Command> all = commands.all();
      return Result.of(
          Map.of("commands", all.stream().map(Command::name).toList()),
          () -> overview(all, session));
    }
    String name = topic.replaceFirst("^crease:", "");
    if (session.get("crease:" + name) != null) {
      return Gogo.call(session, context, "crease:" + name, List.of("--help"));
    }
    if (name.equals("exit")) {
      return "exit [STATUS] leaves the prompt, or ends a script.";
    }
    if (session.get(name.contains(":") ? name : "*:" + name) == null) {
      throw Gogo.unknown(name, session, context);
    }
    // Gogo's own commands explain themselves; those of other bundles are described by annotation.
    return session.get("gogo:" + name) != null && !DESCRIBED.contains(name)
        ? Gogo.call(session, context, "gogo:" + name, List.of("--help"))
        : Gogo.call(session, context, "gogo:help", List.of(name));
  }

  private static String overview(List<Command> all, CommandSession session) {
    List<List<String>> rows = new ArrayList<>();
    all.forEach(command -> rows.add(List.of(command.name(), command.description())));
    boolean hasPrompt = session.get("crease:shell") != null;
    if (hasPrompt) {
      rows.add(List.of("shell", "Opens the Gogo prompt, or runs a script."));
    }
    return """
        Crease proves chaos in piecewise-linear and piecewise-smooth maps.

        Usage: crease COMMAND [ARGUMENT...]
               crease --version

        %s%s
        Examples:
          prove tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2
          prove --map lozi a=1.8 b=-0.2 --json
          plot portrait tauL=1.35 deltaL=0.2 tauR=0 deltaR=2 --out portrait.pdf

        'help COMMAND' shows a command's options and examples.
        """
        .formatted(Text.table("  ", rows), hasPrompt ? AT_THE_PROMPT : "");
  }
}
