package crease.base;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The services that are running. When Crease runs a single command, asking for a service starts the
 * bundles that provide it.
 */
@ProviderType
public interface Services {
  /** No services, as outside a framework. */
  Services NONE =
      new Services() {
        @Override
        public <T> List<T> all(Class<T> type) {
          return List.of();
        }
      };

  /** The services of a type, the highest ranked first. */
  <T> List<T> all(Class<T> type);

  /** The highest-ranked service of a type, if there is one. */
  default <T> Optional<T> find(Class<T> type) {
    return all(type).stream().findFirst();
  }

  /**
   * The highest-ranked service of a type.
   *
   * @param bundle the bundle that provides it, for the message
   * @throws UnavailableException if there is none
   */
  default <T> T get(Class<T> type, String bundle) {
    return find(type)
        .orElseThrow(
            () ->
                new UnavailableException(
                    "no "
                        + type.getSimpleName()
                        + " service is running; start the bundle "
                        + bundle));
  }

  /** Those of a type that users choose by name; messages call one a {@code kind}. */
  default <T extends Named> Catalog<T> catalog(Class<T> type, String kind) {
    Catalog<T> catalog = new Catalog<>(kind);
    for (T service : all(type)) {
      var unusedName = PlugIns.ask(service, service::name);
      catalog.add(service);
    }
    return catalog;
  }

  /** The user's defaults, if there are any. No bundle is started for them. */
  default Optional<Defaults> defaults() {
    return find(Defaults.class);
  }

  /** The services of the framework, as the bundle of a class sees them while it is active. */
  static Services seenBy(Class<?> type) {
    try {
      return FrameworkServices.of(type);
    } catch (NoClassDefFoundError noFramework) {
      return NONE;
    }
  }
}
