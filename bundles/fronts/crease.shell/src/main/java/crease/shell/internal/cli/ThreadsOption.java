package crease.shell.internal.cli;

import crease.base.Defaults;
import crease.base.Workers;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --threads}. */
public final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads to use; one for each core unless given or configured.")
  private @Nullable Integer typed;

  /** As many threads as were typed, or else as are configured, or else one for each core. */
  public Workers workers(Context context) {
    if (typed != null) {
      return new Workers(typed);
    }
    OptionalInt threads = context.configured(Defaults.THREADS, 1, Workers.MOST_THREADS);
    return threads.isPresent() ? new Workers(threads.getAsInt()) : Workers.onAllCores();
  }
}
