package crease.launcher;

import java.nio.file.Path;
import java.util.List;

/**
 * The jars to install, and those of them to start. One that is needed for its packages alone can
 * rest, which spares its components.
 */
record Plan(List<Path> installed, List<Path> started) {
  /** A plan that starts all of its jars. */
  static Plan starting(List<Path> jars) {
    return new Plan(jars, jars);
  }
}
