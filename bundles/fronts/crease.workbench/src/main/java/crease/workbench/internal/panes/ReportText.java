package crease.workbench.internal.panes;

import crease.analysis.Paragraph;
import crease.workbench.Advice;
import crease.workbench.Theme;
import java.awt.Color;
import java.awt.Font;
import java.awt.Insets;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;

/** Paragraphs to read, select and copy, in the theme's colours. */
@SuppressWarnings("serial")
final class ReportText extends JScrollPane {
  private final JTextPane page = new JTextPane();
  private final Supplier<Theme> theme;
  private List<Paragraph> paragraphs = List.of();

  /** The look of a paragraph. Sizes are multiples of the window's font. */
  enum Style {
    GOOD_NEWS(Theme::good, 1.5f, true, 0),
    NO_NEWS(Theme::ink, 1.5f, true, 0),
    BAD_NEWS(Theme::bad, 1.5f, true, 0),
    NOTE(Theme::faint, 1, false, 0.2f),
    TEXT(Theme::ink, 1, false, 0.7f),
    HEADING(Theme::accent, 1.1f, true, 1),
    STEP(Theme::ink, 1, true, 0.7f),
    FAILED_STEP(Theme::bad, 1, true, 0.7f),
    NUMBERS(Theme::ink, 0.92f, false, 0),
    TABLE(Theme::ink, 0.92f, false, 0);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a getter.
    private final Function<Theme, Color> colour;

    private final float size;
    private final boolean bold;
    private final float spaceAbove;

    Style(Function<Theme, Color> colour, float size, boolean bold, float spaceAbove) {
      this.colour = colour;
      this.size = size;
      this.bold = bold;
      this.spaceAbove = spaceAbove;
    }

    static Style of(Paragraph paragraph) {
      return switch (paragraph.role()) {
        case GOOD_NEWS -> GOOD_NEWS;
        case NO_NEWS -> NO_NEWS;
        case BAD_NEWS -> BAD_NEWS;
        case NOTE -> NOTE;
        case TEXT -> TEXT;
        case HEADING -> HEADING;
        case STEP, CONCLUSION -> STEP;
        case FAILED_STEP -> FAILED_STEP;
        case DETAIL -> NUMBERS;
        case VERBATIM -> TABLE;
      };
    }

    Color colour(Theme theme) {
      return colour.apply(theme);
    }

    Font font(Font base) {
      String family = this == NUMBERS || this == TABLE ? Font.MONOSPACED : base.getFamily();
      return new Font(family, bold ? Font.BOLD : Font.PLAIN, Math.round(size * base.getSize2D()));
    }

    float spaceAbove(Font base) {
      return spaceAbove * base.getSize2D();
    }

    float indent(Font base) {
      return this == NUMBERS ? base.getSize2D() : 0;
    }
  }

  ReportText(Supplier<Theme> theme) {
    this.theme = theme;
    page.setName("sheet");
    page.setEditable(false);
    page.setMargin(new Insets(12, 16, 12, 16));
    page.addPropertyChangeListener("UI", event -> SwingUtilities.invokeLater(this::typeset));
    setViewportView(page);
    setBorder(BorderFactory.createEmptyBorder());
  }

  void write(List<Paragraph> text) {
    paragraphs = text.stream().map(one -> one.role().of(Advice.forWindow(one.text()))).toList();
    typeset();
  }

  private void typeset() {
    DefaultStyledDocument document = new DefaultStyledDocument();
    for (Paragraph paragraph : paragraphs) {
      SimpleAttributeSet look = look(Style.of(paragraph));
      int start = document.getLength();
      try {
        document.insertString(start, paragraph.markedText() + "\n", look);
      } catch (BadLocationException e) {
        throw new IllegalStateException("a document has an end", e);
      }
      document.setParagraphAttributes(start, paragraph.markedText().length(), look, false);
    }
    if (page.getCaret() instanceof DefaultCaret caret) {
      caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    }
    page.setBackground(theme.get().paper());
    page.setDocument(document);
  }

  private SimpleAttributeSet look(Style style) {
    Font base = page.getFont();
    Font font = style.font(base);
    SimpleAttributeSet look = new SimpleAttributeSet();
    StyleConstants.setForeground(look, style.colour(theme.get()));
    StyleConstants.setFontFamily(look, font.getName());
    StyleConstants.setFontSize(look, font.getSize());
    StyleConstants.setBold(look, font.isBold());
    StyleConstants.setSpaceAbove(look, style.spaceAbove(base));
    StyleConstants.setLeftIndent(look, style.indent(base));
    StyleConstants.setLineSpacing(look, 0.1f);
    return look;
  }
}
