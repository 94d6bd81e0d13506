package crease.shell.internal.cli;

import crease.base.Defaults;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Where a command runs.
 *
 * @param folder the session's current folder
 * @param progress standard error; clear the interrupt flag before writing to it
 */
public record Context(Services services, Path folder, PrintStream progress) {
  /** See {@link Defaults#find}. */
  public OptionalInt configured(String name, int least, int most) {
    Optional<Defaults> defaults = services.find(Defaults.class);
    return defaults.isPresent() ? defaults.get().find(name, least, most) : OptionalInt.empty();
  }
}
