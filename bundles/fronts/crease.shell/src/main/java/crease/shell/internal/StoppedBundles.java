package crease.shell.internal;

import crease.shell.CommandFailure;
import crease.shell.ExitStatus;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * Names, in a failure, the bundles of Crease that are installed but not running. The code that
 * misses a service cannot know why: its provider may be waiting for yet another bundle.
 */
final class StoppedBundles {
  /** These rest until the window is asked for, and a command that needs it says so itself. */
  private static final Set<String> OF_THE_WINDOW = Set.of("crease.workbench", "crease.plane");

  private StoppedBundles() {}

  static CommandFailure addTo(CommandFailure failure, BundleContext context) {
    if (failure.status() == ExitStatus.INTERRUPTED) {
      return failure;
    }
    String message = String.valueOf(failure.getMessage());
    String stopped =
        Stream.of(context.getBundles())
            .filter(bundle -> bundle.getState() != Bundle.ACTIVE)
            .filter(bundle -> bundle.getHeaders("").get("Service-Component") != null)
            .map(bundle -> String.valueOf(bundle.getSymbolicName()))
            .filter(name -> name.startsWith("crease.") && !message.contains(name))
            .filter(name -> !OF_THE_WINDOW.contains(name))
            .sorted()
            .collect(Collectors.joining(", "));
    return stopped.isEmpty()
        ? failure
        : new CommandFailure(
            failure.status(), message + " (not running: " + stopped + ")", failure.getCause());
  }
}
