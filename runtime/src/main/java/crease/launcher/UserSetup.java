package crease.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * The user's folder, as far as it decides which bundles start. The bundle {@code crease.user} loads
 * its contents, and is not started for a single command if there is no plug-in and no
 * configuration.
 *
 * @param session whether this launch opens a prompt or a window, so that changes in the folder must
 *     be followed
 */
record UserSetup(Path folder, boolean session) {
  private static final String CONFIGURATION = "crease.cfg";
  private static final String READER = "(crease.user=true)";

  static UserSetup of(Map<String, String> environment, boolean session) {
    String chosen = environment.getOrDefault("CREASE_USER_DIR", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    Path folder = chosen.isEmpty() ? Path.of(home, ".crease") : Path.of(chosen);
    return new UserSetup(folder.toAbsolutePath(), session);
  }

  /** Whether there is a plug-in, or one may arrive while the launch lasts. */
  boolean takesPlugIns() {
    return session || !plugIns().isEmpty();
  }

  /** The services that load and hold the configuration; none if there is no configuration file. */
  List<String> services() {
    return isConfigured() ? List.of(Runnable.class.getName(), "crease.base.Defaults") : List.of();
  }

  /** Starts some of the distribution's bundles, and then the plug-ins. */
  BundleContext start(FelixContainer container, Distribution distribution, StartPlan bundles)
      throws BundleException, InvalidSyntaxException {
    System.setProperty("crease.user.dir", folder.toString());
    boolean plugIns = takesPlugIns();
    BundleContext context = container.start(bundles);
    if (plugIns) {
      // A plug-in that adds a pane must resolve even where there is no window.
      container.install(distribution.allBundles(true));
    }
    if (plugIns || isConfigured()) {
      System.setProperty("crease.user.watch", Boolean.toString(session));
      for (ServiceReference<Runnable> reader :
          context.getServiceReferences(Runnable.class, READER)) {
        context.getService(reader).run();
      }
    }
    return context;
  }

  /** The plug-ins and the configuration. */
  List<Path> files() {
    List<Path> files = plugIns();
    if (isConfigured()) {
      files.add(folder.resolve(CONFIGURATION));
    }
    return files;
  }

  private boolean isConfigured() {
    return Files.exists(folder.resolve(CONFIGURATION));
  }

  private List<Path> plugIns() {
    Path deploy = folder.resolve("deploy");
    String[] names = deploy.toFile().list();
    List<Path> jars = new ArrayList<>();
    for (String name : names == null ? new String[0] : names) {
      if (name.endsWith(".jar")) {
        jars.add(deploy.resolve(name));
      }
    }
    return jars;
  }
}
