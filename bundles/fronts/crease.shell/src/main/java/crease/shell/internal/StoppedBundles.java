package crease.shell.internal;

import crease.base.MarkedMessage;
import crease.figure.Desktop;
import crease.shell.CommandFailure;
import crease.shell.ExitStatus;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * Names, in a failure, the bundles of Crease that are installed but not running. The code that
 * misses a service cannot know why: its provider may be waiting for yet another bundle.
 */
final class StoppedBundles {
  private StoppedBundles() {}

  /** The Gogo function by which the prompt has the same done to a failure of its own. */
  static final String FUNCTION = "__explain";

  static CommandFailure addTo(CommandFailure failure, BundleContext context) {
    boolean ofTheMachine =
        failure.getCause() instanceof IOException || failure.getCause() instanceof OutOfMemoryError;
    if (failure.status() == ExitStatus.INTERRUPTED || ofTheMachine) {
      return failure;
    }
    MarkedMessage message = MarkedMessage.of(failure);
    // For a single command, unneeded bundles are not started, so only unresolved ones are named.
    boolean onDemand = Boolean.getBoolean("crease.demand");
    String stopped =
        Stream.of(context.getBundles())
            .filter(
                bundle ->
                    onDemand
                        ? bundle.getState() == Bundle.INSTALLED
                        : bundle.getState() != Bundle.ACTIVE)
            .filter(bundle -> bundle.getHeaders("").get("Service-Component") != null)
            .filter(bundle -> !needsADisplay(bundle))
            .map(bundle -> String.valueOf(bundle.getSymbolicName()))
            .filter(name -> name.startsWith("crease.") && !message.line().contains(name))
            .sorted()
            .collect(Collectors.joining(", "));
    return stopped.isEmpty()
        ? failure
        : new CommandFailure(
            failure.status(),
            message.line() + " (not running: " + stopped + ")" + message.place(),
            failure.getCause());
  }

  /**
   * Such bundles are not started until the window opens, and a command that needs the window
   * reports that itself.
   */
  private static boolean needsADisplay(Bundle bundle) {
    return String.valueOf(bundle.getHeaders("").get(Constants.REQUIRE_CAPABILITY))
        .contains(Desktop.DISPLAY);
  }
}
