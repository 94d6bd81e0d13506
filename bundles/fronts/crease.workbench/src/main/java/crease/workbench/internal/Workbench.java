package crease.workbench.internal;

import crease.base.UnavailableException;
import crease.figure.Desktop;
import crease.figure.Selection;
import crease.shell.CommandFailure;
import crease.workbench.internal.forms.Styles;
import crease.workbench.internal.work.ShellCommands;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.apache.felix.service.command.CommandProcessor;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Opens and closes the one window. Nothing of Swing is loaded until it is first opened. */
@Component
public final class Workbench implements Desktop {
  private static final long PATIENCE_SECONDS = 8;

  private final InstalledServices installed;
  private final ShellCommands commands;
  private volatile @Nullable MainWindow window;

  @Activate
  public Workbench(@Reference InstalledServices installed, @Reference CommandProcessor processor) {
    this.installed = installed;
    this.commands = new ShellCommands(processor);
  }

  @Override
  public synchronized void open(Optional<Selection> start) {
    if (openWindow().isPresent()) {
      start.ifPresent(this::select);
      withWindow(MainWindow::raise);
      return;
    }
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (AWTError | LinkageError e) {
      throw new UnavailableException("cannot reach the display; check DISPLAY, and that it runs");
    }
    List<String> notes = new ArrayList<>();
    SettingsFile file = SettingsFile.usual();
    WindowSettings settings = file.read(notes::add);
    Optional<Selection> first =
        start.or(() -> settings.selection().flatMap(saved -> saved.restore(installed, notes::add)));
    onSwing(
        () -> {
          Styles.apply(settings.theme());
          MainWindow opened = new MainWindow(installed, commands, settings, file);
          opened.start(first, String.join(" ", notes));
          window = opened;
        });
  }

  @Override
  public void read(Path file) {
    withWindow(open -> open.read(file));
  }

  @Override
  public Optional<Selection> selection() {
    return openWindow().flatMap(MainWindow::selection);
  }

  @Override
  public void select(Selection selection) {
    withWindow(open -> open.select(selection));
  }

  @Override
  public void awaitClose() throws InterruptedException {
    MainWindow last = window;
    if (last != null) {
      last.awaitClose();
    }
  }

  @Deactivate
  @Override
  public void close() {
    withWindow(MainWindow::close);
    MainWindow last = window;
    if (last != null) {
      last.awaitWork(PATIENCE_SECONDS);
    }
  }

  private Optional<MainWindow> openWindow() {
    return Optional.ofNullable(window).filter(MainWindow::isOpen);
  }

  private void withWindow(Consumer<MainWindow> action) {
    openWindow().ifPresent(open -> onSwing(() -> action.accept(open)));
  }

  private static void onSwing(Runnable action) {
    FutureTask<Void> task = new FutureTask<>(action, null);
    SwingUtilities.invokeLater(task);
    try {
      task.get();
    } catch (ExecutionException e) {
      throw CommandFailure.of(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}
