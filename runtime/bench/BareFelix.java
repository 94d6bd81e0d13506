package crease.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts and stops the distribution's Felix, as the launcher does, with SCR and Gogo alone. */
final class BareFelix {
  private BareFelix() {}

  public static void main(String[] arguments) throws Exception {
    Distribution distribution = new Distribution(Path.of(arguments[0]));
    List<Path> jars = new ArrayList<>();
    for (int i = 1; i < arguments.length; i++) {
      jars.add(Path.of(arguments[0], "bundles", arguments[i] + ".jar"));
    }
    try (FelixContainer container =
        new FelixContainer(distribution.frameworkProperties(), Storage.createSmall())) {
      container.start(StartPlan.starting(jars));
    }
    System.exit(0);
  }
}
