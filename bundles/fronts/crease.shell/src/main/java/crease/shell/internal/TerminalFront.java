package crease.shell.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Front;
import crease.analysis.Result;
import crease.base.Defaults;
import crease.base.Interruption;
import crease.base.ProgressReport;
import crease.base.Services;
import crease.base.Workers;
import crease.options.Options;
import crease.shell.internal.commands.Gui;
import java.io.IOException;
import java.io.PrintStream;

/** What the shell offers to one run of a command. Closing it wipes the bar of progress. */
final class TerminalFront implements Front, AutoCloseable {
  private static final long MILLIS_BETWEEN_UPDATES = 200;

  private final Services services;
  private final PrintStream errors;
  private final ProgressDisplay display;
  private boolean closed;

  TerminalFront(Services services, PrintStream errors) {
    this.services = services;
    this.errors = errors;
    this.display = ProgressDisplay.on(errors);
  }

  /** Runs a command, and keeps the display up to date from now until this front is closed. */
  Result run(Command command, Call call) throws IOException {
    // The command gui only waits for the user to close the window.
    if (!(command instanceof Gui)) {
      new Updater().start();
    }
    return call.supervise(
        () ->
            command instanceof Analysis analysis ? Outputs.run(analysis, call) : command.run(call));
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
    closed = true;
    notifyAll();
    display.close();
  }

  private synchronized void updateUntilClosed() throws InterruptedException {
    while (!closed) {
      display.update();
      wait(MILLIS_BETWEEN_UPDATES);
    }
  }

  /** Start it on the command's thread, from which it inherits Gogo's standard error. */
  private final class Updater extends Thread {
    Updater() {
      super("crease-progress");
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        updateUntilClosed();
      } catch (InterruptedException e) {
        interrupt();
      } catch (OutOfMemoryError e) {
        // The command has filled the heap, and will say so. Only its progress is lost.
      }
    }
  }
}
