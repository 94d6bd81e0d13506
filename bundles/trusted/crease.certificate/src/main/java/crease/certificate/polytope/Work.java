package crease.certificate.polytope;

import crease.certificate.FormatException;
import java.util.concurrent.CancellationException;

/**
 * What one check may spend. It is counted in operations and not in time, so every machine stops at
 * the same place. It can only reject a file, so the soundness of a verdict does not depend on it.
 */
public final class Work {
  private static final double FREE = 3e8;
  private static final double PER_CHARACTER = 1e4;

  /** What an operation on integers of at most {@link #SHORT_BITS} costs, beside one on doubles. */
  private static final double EXACT = 10;

  private static final double SHORT_BITS = 512;

  private double left;

  private Work(double allowed) {
    this.left = allowed;
  }

  public static Work unlimited() {
    return new Work(Double.POSITIVE_INFINITY);
  }

  /** As much as a certificate of so many characters warrants. */
  public static Work forText(int characters) {
    return new Work(FREE + PER_CHARACTER * characters);
  }

  /**
   * Charges for operations that are about to be done on integers of a length, or on doubles if that
   * is 0.
   *
   * @throws FormatException if they are more than is left
   * @throws CancellationException if the thread is interrupted
   */
  public void spend(long operations, int bits) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    double length = 1 + bits / SHORT_BITS;
    left -= operations * (bits == 0 ? 1 : EXACT * length * length);
    if (left < 0) {
      throw new FormatException(
          "its faces, pieces, cuts and digits together are past the limit on the work of a check;"
              + " --no-work-limit lifts it");
    }
  }
}
