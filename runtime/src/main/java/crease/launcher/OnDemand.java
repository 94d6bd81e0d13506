package crease.launcher;

import java.util.Map;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/**
 * Starts the bundles that provide a service, when a command finds only on its way that it needs
 * one. So a command that draws nothing never pays for the charts, nor one that succeeds for the
 * log.
 */
record OnDemand(Distribution distribution, Container container) implements Consumer<String> {
  void offerIn(BundleContext context) {
    context.registerService(
        Consumer.class.getName(), this, FrameworkUtil.asDictionary(Map.of("crease.demand", true)));
  }

  @Override
  public void accept(String service) {
    try {
      container.start(distribution.providersOf(service));
    } catch (BundleException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }
}
