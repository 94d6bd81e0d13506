package crease.base;

import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;

/** The part of {@link Log} that needs the classes of OSGi. */
final class FrameworkLog {
  private static final String FACTORY = "org.osgi.service.log.LoggerFactory";

  /** The service that writes the log file. Starting its bundle also starts the Log Service. */
  private static final String KEEPER = "org.osgi.service.log.LogListener";

  private FrameworkLog() {}

  /** Whether a Log Service took the entry. */
  static boolean offer(Class<?> source, String message, Throwable thrown) {
    Bundle base = FrameworkUtil.getBundle(FrameworkLog.class);
    BundleContext context = base == null ? null : base.getBundleContext();
    if (context == null) {
      return false;
    }
    if (context.getServiceReference(FACTORY) == null) {
      FrameworkServices.demand(context, KEEPER);
    }
    ServiceReference<?> reference = context.getServiceReference(FACTORY);
    if (reference == null) {
      return false;
    }
    wireLogPackage(base);
    if (!(context.getService(reference) instanceof LoggerFactory factory)) {
      return false;
    }
    try {
      Bundle bundle = Objects.requireNonNullElse(FrameworkUtil.getBundle(source), base);
      factory.getLogger(bundle, source.getName(), Logger.class).error("{}", message, thrown);
      return true;
    } catch (IllegalArgumentException uninstalled) {
      return false;
    } finally {
      context.ungetService(reference);
    }
  }

  /**
   * Resolves the dynamic import of the log package. When two threads first use it at once, Felix
   * may tell the second that the class is missing. That is harmless in {@code loadClass}, whereas
   * the JVM would remember a failure to link.
   */
  private static void wireLogPackage(Bundle base) {
    try {
      base.loadClass(FACTORY);
    } catch (ClassNotFoundException e) {
      // Another thread has just wired it.
    }
  }
}
