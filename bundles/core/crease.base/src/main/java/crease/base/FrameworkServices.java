package crease.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Looks services up in the framework, once the launcher has started their providers. */
final class FrameworkServices implements Services {
  private static final String LAUNCHER = "(crease.demand=true)";

  private final Bundle bundle;

  private FrameworkServices(Bundle bundle) {
    this.bundle = bundle;
  }

  static Services of(Class<?> user) {
    Bundle bundle = FrameworkUtil.getBundle(user);
    return bundle == null ? NONE : new FrameworkServices(bundle);
  }

  /**
   * Has Crease's launcher start the providers of a service, if it has started only some bundles.
   */
  @SuppressWarnings("unchecked") // The service property promises the type argument.
  static void demand(BundleContext context, String service) {
    for (Consumer<String> launcher : running(context, Consumer.class, LAUNCHER)) {
      launcher.accept(service);
    }
  }

  @Override
  public <T> List<T> all(Class<T> type) {
    BundleContext context = context();
    demand(context, type.getName());
    return running(context, type, null);
  }

  @Override
  public Optional<Defaults> defaults() {
    return running(context(), Defaults.class, null).stream().findFirst();
  }

  private BundleContext context() {
    BundleContext context = bundle.getBundleContext();
    if (context == null) {
      throw new UnavailableException("the bundle " + bundle.getSymbolicName() + " has stopped");
    }
    return context;
  }

  /** A component that fails to start has no service, and has been logged. */
  private static <T> List<T> running(
      BundleContext context, Class<T> type, @Nullable String filter) {
    try {
      List<ServiceReference<T>> found = new ArrayList<>(context.getServiceReferences(type, filter));
      found.sort(Collections.reverseOrder());
      return found.stream().map(context::getService).filter(Objects::nonNull).toList();
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
