package crease.shell.internal;

import crease.analysis.Text;
import crease.base.Names;
import crease.shell.CommandFailure;
import crease.shell.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The command {@code help}: an overview, or the help of one command of any scope. */
final class Help {
  static final String NAME = "help";

  private Help() {}

  static @Nullable Object show(CommandSession session, List<Object> arguments) throws Exception {
    String topic = arguments.isEmpty() ? NAME : arguments.get(0).toString();
    if (topic.equals(NAME) || topic.startsWith("-")) {
      return Result.of(Map.of("commands", Commands.names()), Help::overview);
    }
    String name = topic.replaceFirst("^crease:", "");
    if (session.get("crease:" + name) != null) {
      return Gogo.call(session, "crease:" + name, List.of("--help"));
    }
    if (session.get(name.contains(":") ? name : "*:" + name) == null) {
      throw CommandFailure.of(Names.unknown("command", name, Gogo.creaseCommands(session)));
    }
    // Gogo's own commands explain themselves; those of other bundles are described by annotation.
    return session.get("gogo:" + name) != null
        ? Gogo.call(session, "gogo:" + name, List.of("--help"))
        : Gogo.call(session, "gogo:help", List.of(name));
  }

  private static String overview() {
    List<List<String>> rows = new ArrayList<>();
    for (String name : Commands.names()) {
      Command command = Commands.create(name).getClass().getAnnotation(Command.class);
      rows.add(List.of(name, command.description()[0]));
    }
    rows.add(List.of("shell", "Opens the Gogo prompt, or runs a script."));
    return """
        Crease proves chaos in piecewise-linear maps of the plane.

        Usage: crease COMMAND [ARGUMENT...]
               crease --version

        %s
        Examples:
          prove tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2
          prove --map lozi a=1.8 b=-0.2 --json
          plot portrait tauL=1.35 deltaL=0.2 tauR=0 deltaR=2 --out portrait.pdf

        'help COMMAND' shows a command's options and examples.
        """
        .formatted(Text.table("  ", rows));
  }
}
