package crease.shell.internal.commands;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.Services;
import crease.base.UnavailableException;
import crease.figure.Desktop;
import crease.options.Option;
import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.felix.service.command.Process;
import org.osgi.annotation.bundle.Capability;

/** The command {@code gui}. */
@Capability(namespace = Command.CAPABILITY, name = Gui.NAME, attribute = "session=true")
public final class Gui implements Command {
  static final String NAME = "gui";

  private static final Option<Path> OPEN =
      Option.file("open", "FILE", "a map file, a certificate or another saved result to show");

  private final ProofChoice proof;

  public Gui(Services services) {
    proof = new ProofChoice(services);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Opens the desktop workbench.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "At the prompt it returns at once, and 'select' reads and moves the window's selection.");
  }

  @Override
  public List<String> examples() {
    return List.of("gui", "gui --map lozi a=1.8 b=-0.2", "gui --open certificate.json");
  }

  @Override
  public int rank() {
    return 130;
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(proof.options().stream(), Stream.of(OPEN)).toList();
  }

  @Override
  public Result run(Call call) {
    if (GraphicsEnvironment.isHeadless()) {
      throw new UnavailableException(
          "there is no display for the window; set DISPLAY, or draw into a file with 'plot'");
    }
    Desktop desktop = call.services().get(Desktop.class, "crease.workbench");
    Optional<Path> file = call.find(OPEN);
    if (file.isPresent() && !Files.isReadable(file.get())) {
      throw new BadInputException("cannot read " + file.get() + "; check the path");
    }
    desktop.open(proof.move(desktop.selection(), call));
    file.ifPresent(desktop::read);
    if (Process.Utils.current() == null) {
      stayUntilClosed(desktop);
    }
    return Result.of(Map.of(), () -> "");
  }

  /**
   * Waits for the window to close, since outside a shell the framework stops when this command
   * ends.
   */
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
