package crease.workbench.internal.help;

import com.formdev.flatlaf.util.UIScale;
import crease.workbench.Theme;
import crease.workbench.internal.forms.Keys;
import crease.workbench.internal.forms.Styles;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;

/** A window with a list of pages, and one of them beside it. */
final class ManualWindow {
  private static final Dimension SIZE = new Dimension(1060, 860);
  private static final int LIST_WIDTH = 240;

  private final JFrame frame = new JFrame();
  private final PageView view = new PageView(this::follow);
  private final JButton back =
      Styles.button("Back", "Returns to the last place (Alt+Left)", this::goBack);
  private final Deque<Place> visited = new ArrayDeque<>();
  private final List<Page> pages;
  private final JList<String> titles;
  private final Supplier<Theme> theme;
  private Page page;

  /** A page, and how far down it was scrolled. */
  private record Place(Page page, int top) {}

  /** A hidden window, which lies over another and is no larger. */
  ManualWindow(JFrame main, List<Page> pages, Supplier<Theme> theme) {
    this.pages = pages;
    this.theme = theme;
    page = pages.get(0);
    titles = new JList<>(pages.stream().map(Page::title).toArray(String[]::new));
    titles.setName("pages");
    titles.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    titles.setFixedCellWidth(1);
    titles.addListSelectionListener(event -> followList());

    int gap = UIScale.scale(6);
    JPanel side = Styles.styled(new JPanel(new BorderLayout(0, gap)), "border: 8,8,8,8");
    side.setPreferredSize(new Dimension(UIScale.scale(LIST_WIDTH), 0));
    side.add(back, BorderLayout.NORTH);
    side.add(new JScrollPane(titles));
    frame.setName("manual");
    frame.setIconImage(Styles.icon());
    frame.add(side, BorderLayout.WEST);
    frame.add(view.component());
    Dimension size = UIScale.scale(SIZE);
    frame.setSize(Math.min(size.width, main.getWidth()), Math.min(size.height, main.getHeight()));
    frame.setLocationRelativeTo(main);
    bind(KeyStroke.getKeyStroke("alt LEFT"), this::goBack);
    bind(KeyStroke.getKeyStroke("ESCAPE"), this::close);
    bind(Keys.shortcut(KeyEvent.VK_W), this::close);
  }

  /** Raises the window, with a page. */
  void open(Page first) {
    boolean wasOpen = frame.isVisible();
    frame.setVisible(true);
    frame.setState(JFrame.NORMAL);
    frame.toFront();
    if (!wasOpen) {
      visited.clear();
      show(first);
    } else if (!first.equals(page)) {
      visit(first);
    }
  }

  /** Draws the page in the present theme. */
  void restyle() {
    show(new Place(page, view.top()));
  }

  void close() {
    frame.dispose();
  }

  private void followList() {
    int index = titles.getSelectedIndex();
    if (index >= 0 && !pages.get(index).equals(page)) {
      visit(pages.get(index));
    }
  }

  private void follow(String link) {
    page.follow(link).ifPresent(this::visit);
    view.scrollToHeading(link.substring(link.indexOf('#') + 1));
  }

  private void visit(Page next) {
    visited.push(new Place(page, view.top()));
    show(next);
  }

  private void goBack() {
    if (!visited.isEmpty()) {
      show(visited.pop());
    }
  }

  private void show(Place place) {
    show(place.page());
    view.scrollTo(place.top());
  }

  private void show(Page next) {
    page = next;
    frame.setTitle(next.title() + " – Crease manual");
    back.setEnabled(!visited.isEmpty());
    titles.setSelectedIndex(pages.indexOf(next));
    titles.ensureIndexIsVisible(pages.indexOf(next));
    view.show(next, theme.get());
  }

  private void bind(KeyStroke key, Runnable action) {
    frame
        .getRootPane()
        .registerKeyboardAction(event -> action.run(), key, JComponent.WHEN_IN_FOCUSED_WINDOW);
  }
}
