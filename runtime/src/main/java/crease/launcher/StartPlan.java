package crease.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The jars to install, and those of them to start. A jar that is needed only for its packages is
 * not started, which saves activating its components.
 *
 * @param served the capabilities of which every provider is started, each as a {@link
 *     BundleJar#key}
 */
record StartPlan(List<Path> installed, List<Path> started, Set<String> served) {
  /** A plan that starts all of its jars. */
  static StartPlan starting(List<Path> jars) {
    return new StartPlan(jars, jars, Set.of());
  }
}
