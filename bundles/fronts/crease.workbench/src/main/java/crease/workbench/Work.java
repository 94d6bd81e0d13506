package crease.workbench;

import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Work for a thread of its own. It should end soon after that is interrupted. */
@ConsumerType
@FunctionalInterface
public interface Work {
  void run(Feedback feedback) throws Exception;

  /** How work reports to the window. Any thread may use it. */
  @ProviderType
  interface Feedback {
    /** Runs an update on Swing's thread, unless the work is cancelled by then. */
    void post(Runnable update);

    /** Tells how far a {@link Site#job job} has come, from 0 to 1. It may be called often. */
    void progress(String text, double fraction);
  }
}
