package crease.user.internal;

import crease.base.Defaults;
import crease.base.Log;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.metatype.MetaTypeProvider;

/**
 * Loads the user's plug-ins and configuration when the launcher runs it, and in a session watches
 * them for changes. It does nothing if the framework names no user folder.
 */
@Component(property = "crease.user=true", immediate = true)
public final class UserFolder implements Runnable {
  /** The framework property that names the folder. */
  static final String FOLDER = "crease.user.dir";

  /**
   * The framework property that asks for changes to be followed. It is set once all has started.
   */
  private static final String WATCH = "crease.user.watch";

  private static final long POLL_MILLIS = 250;

  private record Loaders(DeployFolder plugIns, ConfigurationFile configuration) {
    List<Object> state() {
      return List.of(plugIns.jars(), configuration.stamp());
    }
  }

  private final BundleContext context;
  private final @Nullable Loaders loaders;
  private final Thread watcher = new Thread(this::watch, "crease-user-folder");
  private List<Object> taken = List.of();

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      target = "(" + MetaTypeProvider.METATYPE_PID + "=" + Defaults.PID + ")")
  private volatile @Nullable MetaTypeProvider description;

  @Activate
  public UserFolder(BundleContext context, @Reference ConfigurationAdmin admin) {
    this.context = context;
    String folder = context.getProperty(FOLDER);
    loaders =
        folder == null
            ? null
            : new Loaders(
                new DeployFolder(context, Path.of(folder, "deploy")),
                new ConfigurationFile(Path.of(folder, Defaults.PID + ".cfg"), admin));
  }

  @Activate
  synchronized void watchIfAsked() {
    if (Boolean.parseBoolean(context.getProperty(WATCH))
        && watcher.getState() == Thread.State.NEW) {
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  @Deactivate
  void deactivate() throws InterruptedException {
    watcher.interrupt();
    watcher.join(TimeUnit.SECONDS.toMillis(5));
  }

  @Override
  public synchronized void run() {
    if (loaders == null) {
      return;
    }
    watchIfAsked();
    List<Object> now = loaders.state();
    try {
      if (!now.equals(taken)) {
        taken = now;
        // Plug-ins come first, since the configuration may name their budgets.
        loaders.plugIns().deploy(loaders.plugIns().jars());
        loaders.configuration().load(Optional.ofNullable(description));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | LinkageError e) {
      Log.failure(UserFolder.class, "cannot take in the user's folder", e);
      Notices.show("cannot take in the plug-ins and the configuration: " + e);
    }
  }

  /**
   * Polls for changes. A file is loaded only once it is unchanged between two polls, since it may
   * be half written before.
   */
  private void watch() {
    List<Object> last = List.of();
    try {
      while (loaders != null) {
        Thread.sleep(POLL_MILLIS);
        List<Object> now = loaders.state();
        if (now.equals(last)) {
          run();
        }
        last = now;
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
