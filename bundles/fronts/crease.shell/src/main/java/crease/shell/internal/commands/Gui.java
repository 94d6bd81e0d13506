package crease.shell.internal.commands;

import crease.base.BadInputException;
import crease.figure.Desktop;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import crease.shell.internal.cli.MethodOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code gui}. */
@Command(
    name = "gui",
    description = {
      "Opens the desktop workbench.",
      "At the prompt it returns at once, and 'select' reads and moves the window's selection."
    },
    footer = {"  gui", "  gui --map lozi a=1.8 b=-0.2", "  gui --open certificate.json"})
public final class Gui implements Action {
  @Mixin private final MapOptions map = new MapOptions();
  @Mixin private final MethodOptions method = new MethodOptions();

  @Option(
      names = "--open",
      paramLabel = "FILE",
      description = "A map file, a certificate or another saved result to show.")
  private @Nullable Path file;

  @Override
  public Result run(Context context) {
    Desktop desktop = SelectionOptions.desktop(context);
    if (file != null && !Files.isReadable(file)) {
      throw new BadInputException("cannot read " + file + "; check the path");
    }
    desktop.open(new SelectionOptions(map, method).applyTo(desktop.selection(), context));
    if (file != null) {
      desktop.read(file);
    }
    if (Process.Utils.current() == null) {
      stayUntilClosed(desktop);
    }
    return Result.of(Map.of(), () -> "");
  }

  /** Outside a shell, the framework stops when this command ends. */
  private static void stayUntilClosed(Desktop desktop) {
    try {
      desktop.awaitClose();
    } catch (InterruptedException e) {
      desktop.close();
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}
