package crease.workbench.internal;

import com.formdev.flatlaf.util.UIScale;
import crease.workbench.Exhibit;
import crease.workbench.internal.dock.Dock;
import crease.workbench.internal.forms.Styles;
import crease.workbench.internal.panes.AnalysisPane;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import org.jspecify.annotations.Nullable;

/** The menu bar, and the menu beside each group of tabs. */
record Menus(InstalledServices installed, Panes panes, FileActions files, MainWindow window) {
  private static final int SHIFT = InputEvent.SHIFT_DOWN_MASK;

  JMenuBar bar() {
    JMenu file = menu("File");
    file.add(item("Open…", key(KeyEvent.VK_O, 0), files::open));
    file.add(item("Save certificate…", key(KeyEvent.VK_S, 0), files::saveCertificate));
    file.addSeparator();
    exports().forEach(file::add);
    file.addSeparator();
    file.add(item("Quit", key(KeyEvent.VK_Q, 0), window::close));

    JMenu edit = menu("Edit");
    edit.add(copyCommand());
    edit.add(item("Go to the parameters", key(KeyEvent.VK_L, 0), files.form()::focus));

    Dock dock = panes.dock();
    JMenu layout = menu("Window");
    layout.add(item("Next pane", key(KeyEvent.VK_PAGE_DOWN, 0), dock::activateNext));
    layout.add(item("Maximise or restore pane", key(KeyEvent.VK_M, 0), dock::toggleMaximised));
    layout.add(item("Close pane", key(KeyEvent.VK_W, 0), () -> panes.close(dock.active())));
    layout.add(item("Reset layout", null, panes::reset));
    layout.addSeparator();
    layout.add(item("Light or dark theme", key(KeyEvent.VK_D, 0), window::switchTheme));

    JMenuBar bar = new JMenuBar();
    Predicate<InstalledServices.OfferedPane> analyses =
        offer -> offer.name().startsWith(AnalysisPane.PREFIX);
    Stream.of(file, edit, panes("View", analyses.negate()), panes("Analyse", analyses), layout)
        .forEach(bar::add);
    return bar;
  }

  /** The button beside a group's tabs, which first makes that group the active one. */
  JComponent exportButton(Runnable activate) {
    JButton button =
        Styles.styled(
            new JButton("Export"), "buttonType: toolBarButton; foreground: $Crease.faint");
    button.setFocusable(false);
    button.addActionListener(
        event -> {
          activate.run();
          Optional<Exhibit> exhibit = panes.active().flatMap(PaneHost::exhibit);
          List<JMenuItem> items = new ArrayList<>(exports());
          items.forEach(item -> item.setEnabled(exhibit.flatMap(Exhibit::figure).isPresent()));
          items.get(items.size() - 1).setEnabled(exhibit.flatMap(Exhibit::data).isPresent());
          JPopupMenu menu = new JPopupMenu();
          items.forEach(menu::add);
          menu.addSeparator();
          menu.add(copyCommand()).setEnabled(exhibit.isPresent());
          menu.show(button, button.getWidth() - menu.getPreferredSize().width, button.getHeight());
        });
    Box tools = Box.createHorizontalBox();
    tools.add(Box.createHorizontalGlue());
    tools.add(button);
    tools.add(Box.createHorizontalStrut(UIScale.scale(4)));
    return tools;
  }

  /** Lists what is installed at the moment that it is pulled down. */
  private JMenu panes(String title, Predicate<InstalledServices.OfferedPane> which) {
    JMenu menu = menu(title);
    menu.addMenuListener(
        new MenuListener() {
          @Override
          public void menuSelected(MenuEvent event) {
            menu.removeAll();
            installed.offers().values().stream()
                .filter(which)
                .sorted(Comparator.comparing(InstalledServices.OfferedPane::title))
                .forEach(offer -> menu.add(toggle(offer)));
          }

          @Override
          public void menuDeselected(MenuEvent event) {}

          @Override
          public void menuCanceled(MenuEvent event) {}
        });
    return menu;
  }

  private JMenuItem toggle(InstalledServices.OfferedPane offer) {
    boolean open = panes.open().contains(offer.name());
    JMenuItem item = new JCheckBoxMenuItem(offer.title(), open);
    item.setToolTipText(offer.description());
    item.addActionListener(
        event -> {
          if (open) {
            panes.close(offer.name());
          } else {
            panes.reveal(offer.name());
          }
        });
    return item;
  }

  /** The figures first, and the data last. */
  private List<JMenuItem> exports() {
    return List.of(
        item("Export PNG…", key(KeyEvent.VK_E, 0), () -> files.exportFigure("png")),
        item("Export SVG…", key(KeyEvent.VK_G, 0), () -> files.exportFigure("svg")),
        item("Export PDF…", key(KeyEvent.VK_P, 0), () -> files.exportFigure("pdf")),
        item("Export data…", key(KeyEvent.VK_E, SHIFT), files::exportData));
  }

  private JMenuItem copyCommand() {
    return item("Copy as command", key(KeyEvent.VK_C, SHIFT), files::copyCommand);
  }

  private static JMenu menu(String title) {
    JMenu menu = new JMenu(title);
    menu.setMnemonic(title.charAt(0));
    return menu;
  }

  private static JMenuItem item(String title, @Nullable KeyStroke key, Runnable action) {
    JMenuItem item = new JMenuItem(title);
    item.setAccelerator(key);
    item.addActionListener(event -> action.run());
    return item;
  }

  /** A key with Ctrl, or with Command on a Mac. */
  private static KeyStroke key(int code, int more) {
    return KeyStroke.getKeyStroke(
        code, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() | more);
  }
}
