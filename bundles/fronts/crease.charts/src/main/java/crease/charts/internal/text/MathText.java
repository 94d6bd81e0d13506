package crease.charts.internal.text;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One line of text, set from a small part of TeX's notation. Between dollar signs, Latin and small
 * Greek letters are italic, and {@code _} or {@code ^} lowers or raises the next character or
 * braced group. A word of three letters or more, such as "min", stays upright. A backslash makes
 * the next character plain text. Any string can be set.
 */
public final class MathText {
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\(?<escaped>.)|(?<mark>[_^])(?:\\{(?<group>[^}]*)}|(?<single>[^$\\\\]))|[a-zA-Z]+|.",
          Pattern.DOTALL);
  private static final Pattern SYMBOL = Pattern.compile("[a-zA-Z]{1,2}|[α-ω]");
  private static final Pattern WORD_OR_CHARACTER = Pattern.compile("[a-zA-Z]+|.", Pattern.DOTALL);
  private static final float SCRIPT_SCALE = 0.72f;
  private static final float SUBSCRIPT_DROP = 0.24f;
  private static final float SUPERSCRIPT_RISE = 0.45f;

  /** Characters of one font on one baseline, which lies {@code drop} below that of the line. */
  private record TextRun(String text, Font font, float drop, double width) {
    static TextRun of(String text, Font font, float drop) {
      // The top of an italic f overhangs its advance width.
      double overhang = text.endsWith("f") && font.getPSName().endsWith("Italic") ? 0.16 : 0;
      double advance = font.getStringBounds(text, UNHINTED).getWidth();
      return new TextRun(text, font, drop, advance + overhang * font.getSize2D());
    }
  }

  private final List<TextRun> runs = new ArrayList<>();
  private final float size;

  /** Sets the markup at a size in points. */
  public MathText(String markup, float size) {
    this.size = size;
    boolean math = false;
    for (Matcher token = TOKEN.matcher(markup); token.find(); ) {
      if (token.group("escaped") != null) {
        append(token.group("escaped"), Typeface.UPRIGHT.at(size), 0);
      } else if (token.group().equals("$")) {
        math = !math;
      } else if (!math) {
        append(token.group(), Typeface.UPRIGHT.at(size), 0);
      } else if (token.group("mark") == null) {
        appendMath(token.group(), size, 0);
      } else {
        appendMath(
            Objects.requireNonNullElse(token.group("group"), token.group("single")),
            SCRIPT_SCALE * size,
            size * (token.group("mark").equals("_") ? SUBSCRIPT_DROP : -SUPERSCRIPT_RISE));
      }
    }
  }

  /** The markup that shows this text as it is. */
  public static String escape(String text) {
    return text.replaceAll("[$\\\\_^]", "\\\\$0");
  }

  /** The characters that are shown, in order. */
  public String plain() {
    return runs.stream().map(TextRun::text).collect(Collectors.joining());
  }

  public double width() {
    return IntStream.range(0, runs.size())
        .mapToDouble(i -> start(i) + runs.get(i).width())
        .max()
        .orElse(0);
  }

  /** The height of a line, with room for its scripts. */
  public double height() {
    return 1.25 * size;
  }

  /** The box that the line fills when its centre is at (x, y). */
  public Rectangle2D boxAround(double x, double y) {
    return new Rectangle2D.Double(x - width() / 2, y - height() / 2, width(), height());
  }

  /** Draws the line in the current paint, with the top left corner of its box at (left, top). */
  public void draw(Graphics2D graphics, double left, double top) {
    for (int i = 0; i < runs.size(); i++) {
      TextRun run = runs.get(i);
      graphics.setFont(run.font());
      graphics.drawString(
          run.text(), (float) (left + start(i)), (float) (top + 0.95 * size + run.drop()));
    }
  }

  /** Where a run begins. A superscript stands above the subscript of the same symbol. */
  private double start(int index) {
    double lowered = 0;
    double raised = 0;
    for (TextRun run : runs.subList(0, index)) {
      if (run.drop() > 0) {
        lowered += run.width();
      } else if (run.drop() < 0) {
        raised += run.width();
      } else {
        lowered = Math.max(lowered, raised) + run.width();
        raised = lowered;
      }
    }
    float drop = runs.get(index).drop();
    return drop == 0 ? Math.max(lowered, raised) : drop > 0 ? lowered : raised;
  }

  private void appendMath(String text, float points, float drop) {
    for (Matcher part = WORD_OR_CHARACTER.matcher(text); part.find(); ) {
      Typeface face = SYMBOL.matcher(part.group()).matches() ? Typeface.ITALIC : Typeface.UPRIGHT;
      append(part.group(), face.at(points), drop);
    }
  }

  private void append(String text, Font font, float drop) {
    String shown = text.replaceAll("\\p{Cc}", " ");
    if (font.canDisplayUpTo(shown) >= 0) {
      shown = "?";
    }
    int last = runs.size() - 1;
    if (last >= 0 && runs.get(last).font().equals(font) && runs.get(last).drop() == drop) {
      shown = runs.remove(last).text() + shown;
    }
    runs.add(TextRun.of(shown, font, drop));
  }
}
