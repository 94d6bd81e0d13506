package crease.workbench.internal.help;

import crease.shell.CommandFailure;
import crease.workbench.Theme;
import crease.workbench.internal.forms.Styles;
import java.awt.Image;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.ImageIcon;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.KeyStroke;
import org.osgi.framework.FrameworkUtil;

/** What the Help menu does. The manual is read when it is first asked for. */
public final class Help {
  private static final String GESTURES = "/crease/workbench/internal/help/gestures.md";
  private static final int ICON_SIZE = 64;

  private final JFrame main;
  private final Supplier<Theme> theme;
  private Optional<ManualWindow> window = Optional.empty();

  public Help(JFrame main, Supplier<Theme> theme) {
    this.main = main;
    this.theme = theme;
  }

  public void showManual() {
    window().open(Page.manual().get(0));
  }

  public void showGestures() {
    window().open(gestures());
  }

  /** The version is that of the shell's bundle, which answers {@code crease --version}. */
  public void showVersion() {
    String about =
        "Crease %s\nProves chaos in piecewise maps\nJava %s"
            .formatted(
                FrameworkUtil.getBundle(CommandFailure.class).getVersion(), Runtime.version());
    JOptionPane pane = new JOptionPane(about);
    pane.setName("about");
    pane.setIcon(
        new ImageIcon(Styles.icon().getScaledInstance(ICON_SIZE, ICON_SIZE, Image.SCALE_SMOOTH)));
    JDialog dialog = pane.createDialog(main, "About Crease");
    dialog.setVisible(true);
    dialog.dispose();
  }

  /** Follows a change of theme. */
  public void restyle() {
    window.ifPresent(ManualWindow::restyle);
  }

  public void close() {
    window.ifPresent(ManualWindow::close);
  }

  private ManualWindow window() {
    if (window.isEmpty()) {
      List<Page> pages = new ArrayList<>(Page.manual());
      pages.add(1, gestures());
      window = Optional.of(new ManualWindow(main, pages, theme));
    }
    return window.get();
  }

  /** The page ends with the head of a table, whose rows come from the menus themselves. */
  private Page gestures() {
    JMenuBar bar = main.getJMenuBar();
    String shortcuts =
        IntStream.range(0, bar.getMenuCount())
            .mapToObj(bar::getMenu)
            .flatMap(menu -> Stream.of(menu.getMenuComponents()))
            .flatMap(part -> part instanceof JMenuItem item ? Stream.of(item) : Stream.empty())
            .filter(item -> item.getAccelerator() != null)
            .map(item -> "| " + words(item.getAccelerator()) + " | " + item.getText() + " |\n")
            .collect(Collectors.joining());
    return new Page(GESTURES, Page.read(GESTURES).markdown() + shortcuts);
  }

  private static String words(KeyStroke key) {
    String held = InputEvent.getModifiersExText(key.getModifiers()).replace('+', '-');
    return (held.isEmpty() ? "" : held + "-") + KeyEvent.getKeyText(key.getKeyCode());
  }
}
