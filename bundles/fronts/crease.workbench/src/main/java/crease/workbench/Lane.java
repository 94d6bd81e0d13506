package crease.workbench;

import org.osgi.annotation.versioning.ProviderType;

/** Runs one piece of work at a time, off Swing's thread. Use it on Swing's thread. */
@ProviderType
public interface Lane {
  /** Cancels the previous work, and starts this. */
  void start(Work work);

  /** Interrupts the work. Nothing that it has posted, or will post, runs after this. */
  void cancel();
}
