package crease.workbench.internal.work;

import crease.shell.CommandFailure;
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

  /** The line that a command would print. A fault is logged. */
  public static String line(Throwable thrown) {
    return String.valueOf(CommandFailure.logged("the window", thrown).getMessage());
  }
}
