package crease.charts.internal.text;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jfree.chart.block.LengthConstraintType;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.Size2D;
import org.jspecify.annotations.Nullable;

/** A paragraph of {@link MathText}, centred, and broken at the spaces outside its formulas. */
@SuppressWarnings("serial")
public final class MathTitle extends Title {
  private static final Pattern WORD =
      Pattern.compile("(?:\\\\.|\\$(?:\\\\.|[^$\\\\])*+\\$|[^ ])++", Pattern.DOTALL);

  private final String markup;
  private final float size;
  private final Color color;
  private List<MathText> lines = List.of();

  public MathTitle(String markup, float size, Color color) {
    this.markup = markup;
    this.size = size;
    this.color = color;
  }

  /** The characters that are shown. */
  public String plain() {
    return new MathText(markup, size).plain();
  }

  /** One that looks like this, with its markup changed. */
  public MathTitle reworded(UnaryOperator<String> change) {
    String changed = change.apply(markup);
    return changed.equals(markup) ? this : new MathTitle(changed, size, color);
  }

  @Override
  public Size2D arrange(Graphics2D graphics, RectangleConstraint constraint) {
    RectangleConstraint inner = toContentConstraint(constraint);
    LengthConstraintType type = inner.getWidthConstraintType();
    double room = type.equals(LengthConstraintType.FIXED) ? inner.getWidth() : Double.MAX_VALUE;
    lines =
        wrap(
            type.equals(LengthConstraintType.RANGE) ? inner.getWidthRange().getUpperBound() : room);
    return new Size2D(
        calculateTotalWidth(lines.stream().mapToDouble(MathText::width).max().orElse(0)),
        calculateTotalHeight(lines.stream().mapToDouble(MathText::height).sum()));
  }

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    Rectangle2D inner = trimPadding(trimMargin((Rectangle2D) area.clone()));
    graphics.setPaint(color);
    double top = inner.getY();
    for (MathText line : lines) {
      line.draw(graphics, inner.getCenterX() - line.width() / 2, top);
      top += line.height();
    }
  }

  @Override
  public @Nullable Object draw(Graphics2D graphics, Rectangle2D area, @Nullable Object params) {
    draw(graphics, area);
    return null;
  }

  private List<MathText> wrap(double room) {
    List<MathText> wrapped = new ArrayList<>();
    String line = "";
    for (Matcher word = WORD.matcher(markup); word.find(); ) {
      String longer = line.isEmpty() ? word.group() : line + " " + word.group();
      if (!line.isEmpty() && new MathText(longer, size).width() > room) {
        wrapped.add(new MathText(line, size));
        longer = word.group();
      }
      line = longer;
    }
    wrapped.add(new MathText(line, size));
    return wrapped;
  }
}
