package crease.base;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** The part of {@link PlugIns} that needs the classes of OSGi. */
final class PlugInBundles {
  /** The {@code Bundle-Vendor} of Crease's own bundles. */
  private static final String VENDOR = "Crease";

  private PlugInBundles() {}

  static Optional<String> of(Class<?> type) {
    return Optional.ofNullable(FrameworkUtil.getBundle(type))
        .filter(PlugInBundles::isPlugIn)
        .map(PlugInBundles::name);
  }

  /** A stack frame has only the name of its class, so each plug-in is asked for that file. */
  static Optional<String> in(StackTraceElement[] trace) {
    Bundle base = FrameworkUtil.getBundle(PlugInBundles.class);
    BundleContext context = base == null ? null : base.getBundleContext();
    if (context == null) {
      return Optional.empty();
    }
    List<Bundle> plugIns =
        Stream.of(context.getBundles())
            .filter(PlugInBundles::isPlugIn)
            .filter(PlugInBundles::usesCrease)
            .toList();
    return Stream.of(trace)
        .map(frame -> frame.getClassName().replace('.', '/') + ".class")
        .flatMap(file -> plugIns.stream().filter(bundle -> bundle.getEntry(file) != null))
        .findFirst()
        .map(PlugInBundles::name);
  }

  /** A deployed jar is a plug-in, whatever it calls itself. */
  private static boolean isPlugIn(Bundle bundle) {
    return isDeployed(bundle) || !VENDOR.equals(bundle.getHeaders("").get(Constants.BUNDLE_VENDOR));
  }

  /**
   * Whether a bundle is deployed or imports a Crease package. The framework and third-party
   * libraries do neither, so they do not count as plug-ins.
   */
  private static boolean usesCrease(Bundle bundle) {
    return isDeployed(bundle)
        || String.valueOf(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE)).contains("crease.");
  }

  private static boolean isDeployed(Bundle bundle) {
    return bundle.getLocation().startsWith(PlugIns.DEPLOYED);
  }

  private static String name(Bundle bundle) {
    return isDeployed(bundle)
        ? bundle.getLocation().substring(PlugIns.DEPLOYED.length())
        : String.valueOf(bundle.getSymbolicName());
  }
}
