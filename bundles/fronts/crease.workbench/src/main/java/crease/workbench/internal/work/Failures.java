package crease.workbench.internal.work;

import crease.base.MarkedMessage;
import crease.shell.CommandFailure;
import crease.workbench.Advice;
import java.util.function.Consumer;

/** Catches what another bundle's code throws, so that the rest of the window keeps working. */
public final class Failures {
  private Failures() {}

  /** Runs an action, and hands over whatever it throws. */
  public static void guard(Runnable action, Consumer<Throwable> handler) {
    try {
      action.run();
    } catch (RuntimeException | Error e) {
      handler.accept(e);
    }
  }

  /** What a command would print, with its advice reworded for the window. A fault is logged. */
  public static MarkedMessage message(Throwable thrown) {
    MarkedMessage printed = MarkedMessage.of(CommandFailure.logged("the window", thrown));
    return new MarkedMessage(Advice.forWindow(printed.line()), printed.place());
  }

  /** The first line of the {@link #message}. */
  public static String line(Throwable thrown) {
    return message(thrown).line();
  }
}
