package crease.workbench.internal;

import com.formdev.flatlaf.util.UIScale;
import crease.workbench.Exhibit;
import crease.workbench.internal.dock.Dock;
import crease.workbench.internal.forms.Keys;
import crease.workbench.internal.forms.Styles;
import crease.workbench.internal.help.Help;
import crease.workbench.internal.panes.AnalysisPane;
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
record Menus(
    InstalledServices installed,
    WindowSession session,
    Panes panes,
    FileActions files,
    Help help,
    MainWindow window) {
  JMenuBar bar() {
    JMenu file = menu("File");
    file.add(item("Open…", Keys.shortcut(KeyEvent.VK_O), files::open));
    file.add(item("Save certificate…", Keys.shortcut(KeyEvent.VK_S), files::saveCertificate));
    file.addSeparator();
    exports().forEach(file::add);
    file.addSeparator();
    file.add(item("Quit", Keys.shortcut(KeyEvent.VK_Q), window::close));

    Dock dock = panes.dock();
    JMenu layout = menu("Window");
    layout.add(item("Next pane", Keys.shortcut(KeyEvent.VK_PAGE_DOWN), dock::activateNext));
    layout.add(
        item("Maximise or restore pane", Keys.shortcut(KeyEvent.VK_M), dock::toggleMaximised));
    layout.add(item("Close pane", Keys.shortcut(KeyEvent.VK_W), () -> panes.close(dock.active())));
    layout.add(item("Reset layout", null, panes::reset));
    layout.addSeparator();
    layout.add(item("Light or dark theme", Keys.shortcut(KeyEvent.VK_D), window::switchTheme));

    JMenu about = menu("Help");
    about.add(item("Manual", KeyStroke.getKeyStroke(KeyEvent.VK_F1, 0), help::showManual));
    about.add(item("Gestures and keys", null, help::showGestures));
    about.add(item("About Crease", null, help::showVersion));

    JMenuBar bar = new JMenuBar();
    Predicate<InstalledServices.OfferedPane> analyses =
        offer -> offer.name().startsWith(AnalysisPane.PREFIX);
    Stream.of(
            file,
            edit(),
            panes("View", analyses.negate()),
            panes("Analyse", analyses),
            layout,
            about)
        .forEach(bar::add);
    return bar;
  }

  private JMenu edit() {
    JMenu edit = menu("Edit");
    JMenuItem undo = edit.add(item("Undo", Keys.undo(), session::undo));
    JMenuItem redo = edit.add(item("Redo", Keys.redo().get(0), session::redo));
    // An item shows one key only.
    edit.registerKeyboardAction(
        event -> session.redo(), Keys.redo().get(1), JComponent.WHEN_IN_FOCUSED_WINDOW);
    session.follow(
        () -> {
          undo.setEnabled(session.canUndo());
          redo.setEnabled(session.canRedo());
        });
    edit.addSeparator();
    edit.add(copyCommand());
    edit.add(item("Go to the parameters", Keys.shortcut(KeyEvent.VK_L), files.form()::focus));
    return edit;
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
                .forEach(offer -> menu.add(revealing(offer)));
          }

          @Override
          public void menuDeselected(MenuEvent event) {}

          @Override
          public void menuCanceled(MenuEvent event) {}
        });
    return menu;
  }

  /** Opens a pane, or raises it if it is open, which a tick shows. */
  private JMenuItem revealing(InstalledServices.OfferedPane offer) {
    JMenuItem item = new JCheckBoxMenuItem(offer.title(), panes.open().contains(offer.name()));
    item.setToolTipText(offer.description());
    item.addActionListener(event -> panes.reveal(offer.name()));
    return item;
  }

  /** The figures first, and the data last. */
  private List<JMenuItem> exports() {
    return List.of(
        item("Export PNG…", Keys.shortcut(KeyEvent.VK_E), () -> files.exportFigure("png")),
        item("Export SVG…", Keys.shortcut(KeyEvent.VK_G), () -> files.exportFigure("svg")),
        item("Export PDF…", Keys.shortcut(KeyEvent.VK_P), () -> files.exportFigure("pdf")),
        item("Export data…", Keys.shiftedShortcut(KeyEvent.VK_E), files::exportData));
  }

  private JMenuItem copyCommand() {
    return item("Copy as command", Keys.shiftedShortcut(KeyEvent.VK_C), files::copyCommand);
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
}
