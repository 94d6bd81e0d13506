package crease.itests.framework;

import static crease.itests.framework.InputDriver.ask;
import static crease.itests.framework.InputDriver.await;
import static crease.itests.framework.InputDriver.awaitValue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import crease.figure.Desktop;
import crease.figure.Selection;
import crease.itests.framework.InputDriver.Spot;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.plaf.basic.ComboPopup;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The real window, with settings of its own, worked by {@link InputDriver}. Components are found by
 * their names. With no display the test is skipped. Register it after its {@link Felix}.
 */
final class ScreenDriver implements BeforeEachCallback, AfterEachCallback {
  private static final String SETTINGS = "crease.workbench.settings";

  private final Felix felix;
  private InputDriver input;
  private Path folder;

  ScreenDriver(Felix felix) {
    this.felix = felix;
  }

  @Override
  public void beforeEach(ExtensionContext test) throws Exception {
    if (GraphicsEnvironment.isHeadless()) {
      System.err.println("Skipped, as there is no display: " + test.getDisplayName());
    }
    assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display; run under xvfb-run");
    folder = Files.createTempDirectory("crease-window");
    System.setProperty(SETTINGS, settings().toString());
    input = new InputDriver();
  }

  @Override
  public void afterEach(ExtensionContext test) throws Exception {
    if (input == null) {
      return;
    }
    felix.service(Desktop.class).close();
    input.close();
    // Cancelled work may still be writing in the folder.
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("crease-workbench")) {
        thread.join();
      }
    }
    System.clearProperty(SETTINGS);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  InputDriver input() {
    return input;
  }

  /** A path in the test's own folder, where the file dialogs look. */
  Path file(String name) {
    return folder.resolve(name);
  }

  Path settings() {
    return file("workbench.json");
  }

  /** Opens the window with the settings as they are, and gives it the keyboard focus. */
  void open() throws Exception {
    felix.gogo("gui");
    takeKeys();
  }

  /** Opens the window with only these panes: the first on the left, the rest as tabs beside it. */
  void openWith(String left, String... right) throws Exception {
    String rest = Stream.of(right).map("'%s'"::formatted).collect(Collectors.joining(","));
    Files.writeString(
        settings(),
        """
        {'format': 'crease-workbench/1', 'theme': 'light', 'panes': {},
         'selection': {'map': 'bcnf', 'parameters': [], 'method': 'auto', 'from': [], 'budgets': {}},
         'open': ['%1$s'%3$s%2$s],
         'layout': {'abreast': true, 'share': 0.5,
                    'first': {'tabs': ['%1$s'], 'front': ''}, 'second': {'tabs': [%2$s], 'front': ''}}}
        """
            .formatted(left, rest, rest.isEmpty() ? "" : ",")
            .replace('\'', '"'));
    open();
  }

  Selection selection() {
    return felix.service(Desktop.class).selection().orElseThrow();
  }

  /** Waits until the selection, as the words of a command, holds a text. */
  void awaitSelection(String words) {
    Desktop desktop = felix.service(Desktop.class);
    await(
        "a selection with " + words,
        () ->
            desktop
                .selection()
                .filter(s -> String.join(" ", s.command()).contains(words))
                .isPresent());
  }

  /** The components of a type that are on the screen. For Swing's thread. */
  static <C> Stream<C> showing(Class<C> type) {
    return Stream.of(Window.getWindows()).flatMap(window -> within(window, type));
  }

  /** As {@link #showing}, within one component. */
  static <C> Stream<C> within(Component root, Class<C> type) {
    if (!root.isShowing()) {
      return Stream.empty();
    }
    Component[] children = root instanceof Container c ? c.getComponents() : new Component[0];
    return Stream.concat(
        Stream.of(root).filter(type::isInstance).map(type::cast),
        Stream.of(children).flatMap(child -> within(child, type)));
  }

  /** The component of a name, if it is on the screen. For Swing's thread. */
  static Optional<JComponent> named(String name) {
    return showing(JComponent.class).filter(c -> name.equals(c.getName())).findFirst();
  }

  /** Waits for the component of a name, such as {@code pane:proof} or {@code field:tauL}. */
  <C extends JComponent> C find(String name, Class<C> type) {
    return awaitValue(name, () -> named(name).map(type::cast));
  }

  /** The words in a component, with the titles of its current charts. For Swing's thread. */
  static String text(String name) {
    return named(name).stream()
        .flatMap(root -> within(root, JComponent.class))
        .map(ScreenDriver::words)
        .collect(Collectors.joining("\n"));
  }

  void awaitText(String name, String expected) {
    try {
      await(expected + " in " + name, () -> text(name).contains(expected));
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + "; it reads: " + ask(() -> text(name)), e);
    }
  }

  void enter(String field, String text) {
    input.enter(find("field:" + field, JTextField.class), text);
  }

  /** What a drop-down list offers. For Swing's thread. */
  static List<String> choices(String name) {
    JComboBox<?> box = (JComboBox<?>) named(name).orElseThrow();
    return IntStream.range(0, box.getItemCount()).mapToObj(i -> "" + box.getItemAt(i)).toList();
  }

  /** As {@link #pick}, and waits until the list has taken the choice. */
  void choose(String name, String choice) {
    JComboBox<?> box = pick(name, choice);
    await(choice + " to be chosen", () -> choice.equals(box.getSelectedItem()));
  }

  /** Pulls down a list, and clicks a choice. */
  JComboBox<?> pick(String name, String choice) {
    JComboBox<?> box = find(name, JComboBox.class);
    await(choice + " in " + name, () -> choices(name).contains(choice));
    input.click(box);
    InputDriver.focus(box);
    input.click(
        choice + " in the list of " + name,
        () -> {
          // A change of focus may have closed the list that the click pulled down.
          box.setPopupVisible(true);
          JList<?> list = ((ComboPopup) box.getUI().getAccessibleChild(box, 0)).getList();
          int row = choices(name).indexOf(choice);
          list.ensureIndexIsVisible(row);
          return Optional.of(Spot.middle(list, list.getCellBounds(row, row)));
        });
    return box;
  }

  /** Pulls down a menu, and clicks an item. */
  void menu(String title, String item) {
    JMenu menu = (JMenu) awaitValue(title, () -> button(title));
    input.click(menu);
    input.click(
        item,
        () -> {
          if (!menu.isPopupMenuVisible()) {
            menu.doClick(0);
          }
          return button(item).map(Spot::middle);
        });
  }

  /** Clicks the component of a name. */
  void click(String name) {
    input.click(name, () -> named(name).filter(JComponent::isEnabled).map(Spot::middle));
  }

  private static Optional<AbstractButton> button(String text) {
    return showing(AbstractButton.class).filter(b -> text.equals(b.getText())).findFirst();
  }

  /** The group that has a tab, if any does. For Swing's thread. */
  static Optional<JTabbedPane> group(String title) {
    return showing(JTabbedPane.class).filter(tabs -> tabs.indexOfTab(title) >= 0).findFirst();
  }

  void clickTab(String title) {
    input.click(title, () -> tab(title));
  }

  /** A point on a tab, clear of the cross that closes it. For Swing's thread. */
  static Optional<Spot> tab(String title) {
    return group(title)
        .filter(InputDriver::isAtRest)
        .map(
            tabs -> {
              Rectangle bounds = tabs.getBoundsAt(tabs.indexOfTab(title));
              return new Spot(tabs, new Point(bounds.x + 20, (int) bounds.getCenterY()));
            });
  }

  /** Types the name of a {@link #file} into the dialog that is opening. */
  void answerDialog(String name) {
    JFileChooser chooser = awaitValue("a file dialog", () -> showing(JFileChooser.class).findAny());
    ask(Executors.callable(() -> chooser.setCurrentDirectory(folder.toFile())));
    input.enter(ask(() -> within(chooser, JTextField.class).findFirst().orElseThrow()), name);
    await("the dialog to close", () -> !chooser.isShowing());
    takeKeys();
  }

  /** Opens a {@link #file}, as File > Open does. */
  void openFile(String name) {
    shortcut(KeyEvent.VK_O);
    answerDialog(name);
  }

  /** Exports the active pane, as PNG, SVG, PDF or data, to a {@link #file}. */
  Path export(String kind, String name) {
    menu("File", "Export " + kind + "…");
    answerDialog(name);
    awaitText("status", "Wrote " + file(name));
    return file(name);
  }

  /** Presses Ctrl with other keys. */
  void shortcut(int... keys) {
    await(
        "the keys",
        () -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() != null);
    input.holding(KeyEvent.VK_CONTROL, () -> input.press(keys));
  }

  /**
   * Gives the window the keyboard focus through two components that are never rebuilt, unlike the
   * form and the dock.
   */
  private void takeKeys() {
    click("status");
    InputDriver.focus(find("field:from", JComponent.class));
  }

  private static String words(JComponent component) {
    if (component instanceof JTextComponent text) {
      return text.getText();
    }
    if (component instanceof JLabel label) {
      return "" + label.getText();
    }
    return "canvas".equals(component.getName())
        ? component.getAccessibleContext().getAccessibleName()
        : "";
  }
}
