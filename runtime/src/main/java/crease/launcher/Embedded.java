package crease.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;

/** Crease within another program's JVM, with every bundle that needs no display. */
public final class Embedded implements AutoCloseable {
  private final FelixContainer container;
  private final BundleContext context;

  private Embedded(FelixContainer container, BundleContext context) {
    this.container = container;
    this.context = context;
  }

  /**
   * Starts the bundles, and then the user's plug-ins.
   *
   * @param home the folder that holds {@code bundles} and {@code etc}
   * @param properties for the framework, over those of the distribution
   */
  public static Embedded start(Path home, Path userFolder, Map<String, String> properties)
      throws BundleException, IOException {
    Distribution distribution = new Distribution(home);
    Map<String, String> all = distribution.frameworkProperties();
    all.putAll(properties);
    FelixContainer container = new FelixContainer(all, Storage.create());
    try {
      UserSetup user = new UserSetup(userFolder, false);
      return new Embedded(
          container,
          user.start(container, distribution, StartPlan.starting(distribution.allBundles(false))));
    } catch (BundleException | InvalidSyntaxException e) {
      container.close();
      throw new BundleException("cannot start Felix: " + e.getMessage(), e);
    }
  }

  /** The user's folder on this machine. */
  public static Path userFolder() {
    return UserSetup.of(System.getenv(), false).folder();
  }

  /** The files in a user's folder that a start reads. */
  public static List<Path> userFiles(Path userFolder) {
    return new UserSetup(userFolder, false).files();
  }

  public BundleContext context() {
    return context;
  }

  /** Runs a command line, and returns its exit status. */
  public int run(List<String> arguments) throws BundleException, InvalidSyntaxException {
    return Launcher.entryPoint(context).applyAsInt(arguments);
  }

  /** Interrupts any command, and stops Felix. It may be called twice. */
  @Override
  public synchronized void close() throws BundleException, IOException {
    container.close();
  }
}
