package crease.shell.internal;

import crease.analysis.Call;
import crease.analysis.Front;
import crease.base.Defaults;
import crease.base.Interruption;
import crease.base.ProgressReport;
import crease.base.Services;
import crease.base.Workers;
import crease.options.Options;
import java.io.PrintStream;

/** What the shell offers to one run of a command. Closing it wipes the bar of progress. */
final class TerminalFront implements Front, AutoCloseable {
  private final Services services;
  private final PrintStream errors;
  private final ProgressDisplay display;

  TerminalFront(Services services, PrintStream errors) {
    this.services = services;
    this.errors = errors;
    this.display = ProgressDisplay.on(errors);
  }

  @Override
  public Services services() {
    return services;
  }

  /** As many threads as are configured, or else one for each core. */
  @Override
  public Workers workers() {
    return services
        .defaults()
        .flatMap(defaults -> Options.NONE.find(Call.THREADS.configured(defaults, Defaults.THREADS)))
        .map(Workers::new)
        .orElseGet(Workers::onAllCores);
  }

  @Override
  public synchronized void progress(ProgressReport progress) {
    display.accept(progress);
  }

  @Override
  public synchronized void warn(String line) {
    Interruption.check();
    display.close();
    errors.println("crease: " + line);
  }

  @Override
  public synchronized void close() {
    display.close();
  }
}
