package crease.workbench.internal.help;

import com.formdev.flatlaf.util.UIScale;
import crease.workbench.Theme;
import crease.workbench.internal.forms.Styles;
import java.awt.Component;
import java.awt.Image;
import java.net.URL;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.BadLocationException;
import javax.swing.text.ComponentView;
import javax.swing.text.DefaultCaret;
import javax.swing.text.Element;
import javax.swing.text.View;
import javax.swing.text.ViewFactory;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;

/** Shows a {@link Page}, and scrolls it. It loads nothing from outside the bundle. */
final class PageView {
  private static final int WIDEST_PICTURE = 700;
  private static final int PIXELS_PER_LINE = 24;

  private static final String STYLE =
      """
      a { color: %1$s }
      h1 { font-size: 1.7em; margin: 6px 0 4px 0 }
      h2 { font-size: 1.3em; margin: 16px 0 2px 0 }
      h3 { font-size: 1.1em; margin: 12px 0 2px 0 }
      p, table, pre { margin: 8px 0 0 0 }
      code, pre { font-family: monospaced; font-size: 1em }
      pre { background-color: %2$s; padding: 6px }
      th { text-align: left; background-color: %2$s }
      th, td { padding: 3px 8px; vertical-align: top; border-bottom: 1px solid %3$s }
      """;

  private final JEditorPane text =
      Styles.styled(new JEditorPane(), "margin: 8,20,20,20; inactiveBackground: $Crease.paper");
  private final JScrollPane scroll = new JScrollPane(text);

  /** An empty view, which reports each link that is clicked. */
  PageView(Consumer<String> clicked) {
    text.setName("page");
    text.setEditable(false);
    text.addHyperlinkListener(
        event -> {
          if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
            clicked.accept(event.getDescription());
          }
        });
    scroll.setBorder(BorderFactory.createEmptyBorder());
    scroll.getVerticalScrollBar().setUnitIncrement(UIScale.scale(PIXELS_PER_LINE));
  }

  JComponent component() {
    return scroll;
  }

  /** Shows the top of a page. */
  void show(Page page, Theme theme) {
    ((DefaultCaret) text.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    text.setEditorKit(new PictureKit(page));
    document()
        .getStyleSheet()
        .addRule(
            STYLE.formatted(
                Styles.hex(theme.accent()),
                Styles.hex(UIManager.getColor("Panel.background")),
                Styles.hex(UIManager.getColor("Separator.foreground"))));
    text.setText(page.html());
    scroll.validate();
    scrollTo(0);
  }

  /** How far down the page is scrolled. */
  int top() {
    return scroll.getViewport().getViewPosition().y;
  }

  /** Waits for the caret, which a new page has queued to scroll to its top. */
  void scrollTo(int top) {
    SwingUtilities.invokeLater(() -> scroll.getVerticalScrollBar().setValue(top));
  }

  /** Scrolls to a heading, if the page has it. */
  void scrollToHeading(String id) {
    Element heading = document().getElement(id);
    if (heading != null) {
      try {
        scrollTo(text.modelToView2D(heading.getStartOffset()).getBounds().y);
      } catch (BadLocationException e) {
        throw new IllegalStateException("a heading lies outside its page", e);
      }
    }
  }

  private HTMLDocument document() {
    return (HTMLDocument) text.getDocument();
  }

  /** Scales a picture smoothly to fit the page, which Swing's own view of it does not. */
  private static JLabel scaled(URL picture) {
    ImageIcon whole = new ImageIcon(picture);
    int width = Math.min(whole.getIconWidth(), UIScale.scale(WIDEST_PICTURE));
    return new JLabel(
        new ImageIcon(whole.getImage().getScaledInstance(width, -1, Image.SCALE_SMOOTH)));
  }

  /** Takes a page's pictures from the bundle. */
  @SuppressWarnings("serial")
  private static final class PictureKit extends HTMLEditorKit {
    private final Page page;

    PictureKit(Page page) {
      this.page = page;
    }

    @Override
    public ViewFactory getViewFactory() {
      return this::view;
    }

    private View view(Element element) {
      if (!(element.getAttributes().getAttribute(HTML.Attribute.SRC) instanceof String link)) {
        return super.getViewFactory().create(element);
      }
      return new ComponentView(element) {
        @Override
        protected Component createComponent() {
          return page.picture(link).map(PageView::scaled).orElseGet(() -> Styles.label(link));
        }
      };
    }
  }
}
