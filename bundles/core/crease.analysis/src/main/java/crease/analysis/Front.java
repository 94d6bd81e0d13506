package crease.analysis;

import crease.base.ProgressReport;
import crease.base.Services;
import crease.base.Workers;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The caller of a command (the shell, the window or a sweep), as one {@link Call} sees it. It
 * supplies threads, and shows progress and warnings.
 */
@ProviderType
public interface Front {
  Services services();

  /** The threads to use unless the user says otherwise. */
  Workers workers();

  /** Shows progress, if there is anyone to see it. A total of 0 is an unknown one. */
  void progress(ProgressReport progress);

  /** Tells the user one line at once, apart from the result. */
  void warn(String line);

  /** A front for work within other work: it has one thread, and shows nothing. */
  static Front silent(Services services) {
    return new SilentFront(services);
  }
}
