package crease.workbench.internal;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import crease.base.BadInputException;
import crease.figure.Selection;
import crease.workbench.Theme;
import crease.workbench.internal.forms.Styles;
import crease.workbench.internal.help.Help;
import crease.workbench.internal.work.ShellCommands;
import java.awt.AWTEvent;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** Puts the parts of the window together. For Swing's thread, except where it says otherwise. */
final class MainWindow {
  /**
   * The delay before reacting to a new service. A starting bundle registers many, and the prover
   * must bind them first.
   */
  private static final int MILLIS_TO_SETTLE = 150;

  /** The configured defaults are polled, since no event announces a change. */
  private static final int MILLIS_BETWEEN_LOOKS = 300;

  private final JFrame frame = new JFrame("Crease");
  private final StatusBar status = new StatusBar();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Timer settling = new Timer(MILLIS_TO_SETTLE, event -> followBundles());
  private final Timer looking = new Timer(MILLIS_BETWEEN_LOOKS, event -> followDefaults());
  private final AWTEventListener clicks = this::followMouse;
  private final InstalledServices installed;
  private final SettingsFile settingsFile;
  private final WindowSession session;
  private final Panes panes;
  private final FileActions files;
  private final Help help;

  MainWindow(
      InstalledServices installed,
      ShellCommands commands,
      WindowSettings settings,
      SettingsFile settingsFile) {
    this.installed = installed;
    this.settingsFile = settingsFile;
    session = new WindowSession(installed, settings.theme(), status::warn);
    help = new Help(frame, session::theme);
    MapForm map = new MapForm(installed, session);
    MethodForm method = new MethodForm(installed, session);
    panes =
        new Panes(installed, session, status, settings, activate -> menus().exportButton(activate));
    files =
        new FileActions(installed, commands, session, status, panes, map, new FileDialogs(frame));

    frame.setName("crease");
    frame.setIconImage(Styles.icon());
    frame.setJMenuBar(menus().bar());
    frame.add(Sidebar.of(map.component(), method.component()), BorderLayout.WEST);
    frame.add(panes.dock().component());
    frame.add(status, BorderLayout.SOUTH);
    frame.setMinimumSize(new Dimension(640, 420));
    frame.setBounds(onScreen(settings.bounds()));
    frame.setDefaultCloseOperation(JFrame.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }

          @Override
          public void windowActivated(WindowEvent event) {
            map.lookForEdits();
          }
        });
    session.follow(
        () -> frame.setTitle(selection().map(s -> s.problem() + " – Crease").orElse("Crease")));
  }

  void start(Optional<Selection> first, String note) {
    settling.setRepeats(false);
    installed.onChange(() -> SwingUtilities.invokeLater(settling::restart));
    first.ifPresent(session::select);
    status.warn(note);
    session.reconcile();
    panes.update(true);
    Toolkit.getDefaultToolkit().addAWTEventListener(clicks, AWTEvent.MOUSE_EVENT_MASK);
    looking.start();
    frame.setVisible(true);
  }

  void raise() {
    frame.toFront();
  }

  void read(Path file) {
    files.read(file);
  }

  void select(Selection selection) {
    session.select(selection);
  }

  void switchTheme() {
    session.setTheme(session.theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
    Styles.apply(session.theme());
    FlatLaf.updateUI();
    panes.restyle();
    help.restyle();
  }

  void close() {
    if (!isOpen()) {
      return;
    }
    try {
      installed.onChange(() -> {});
      settling.stop();
      looking.stop();
      Toolkit.getDefaultToolkit().removeAWTEventListener(clicks);
      panes.closeAll();
      session.threads().shutdownNow();
      settingsFile.write(settings());
    } catch (IOException | BadInputException e) {
      System.err.println("crease: the window's settings were not saved: " + e.getMessage());
    } finally {
      help.close();
      frame.dispose();
      closed.countDown();
    }
  }

  /** Any thread may ask. */
  Optional<Selection> selection() {
    return session.selection();
  }

  /** Any thread may ask. */
  boolean isOpen() {
    return closed.getCount() > 0;
  }

  /** For another thread. */
  void awaitClose() throws InterruptedException {
    closed.await();
  }

  /**
   * Waits, after closing, for cancelled work to delete its temporary files. Not for Swing's thread.
   */
  void awaitWork(long seconds) {
    try {
      session.threads().awaitTermination(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Menus menus() {
    return new Menus(installed, session, panes, files, help, this);
  }

  private void followBundles() {
    if (isOpen()) {
      panes.update(false);
      session.reconcile();
    }
  }

  private void followDefaults() {
    if (session.isBehind() && !settling.isRunning()) {
      settling.start();
    }
  }

  /** Sees each event before the component under the pointer does. */
  private void followMouse(AWTEvent event) {
    if (event.getID() == MouseEvent.MOUSE_PRESSED) {
      session.setDragging(true);
      panes.dock().activateAround(((MouseEvent) event).getComponent());
    } else if (event.getID() == MouseEvent.MOUSE_RELEASED) {
      // What the release itself selects still belongs to the drag.
      SwingUtilities.invokeLater(() -> session.setDragging(false));
    }
  }

  private WindowSettings settings() {
    return new WindowSettings(
        session.theme(),
        Optional.of(frame.getBounds()),
        panes.dock().layout(),
        panes.open(),
        selection().map(SavedSelection::of),
        panes.memories());
  }

  /** The saved bounds if their middle is still on a screen, and else most of the first screen. */
  private static Rectangle onScreen(Optional<Rectangle> saved) {
    GraphicsEnvironment screens = GraphicsEnvironment.getLocalGraphicsEnvironment();
    Rectangle room = screens.getMaximumWindowBounds();
    int width = Math.min(room.width, UIScale.scale(1600));
    int height = Math.min(room.height, UIScale.scale(1000));
    return saved
        .filter(
            bounds ->
                Stream.of(screens.getScreenDevices())
                    .map(screen -> screen.getDefaultConfiguration().getBounds())
                    .anyMatch(screen -> screen.contains(bounds.getCenterX(), bounds.getCenterY())))
        .orElse(
            new Rectangle(
                room.x + (room.width - width) / 2,
                room.y + (room.height - height) / 2,
                width,
                height));
  }
}
