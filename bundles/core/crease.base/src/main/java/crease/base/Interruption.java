package crease.base;

import java.util.concurrent.CancellationException;

/** Long work polls here, so that interrupting its thread stops it. */
public final class Interruption {
  private Interruption() {}

  /**
   * Returns unless the current thread is interrupted. The interrupt flag is left set.
   *
   * @throws CancellationException if it is
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
