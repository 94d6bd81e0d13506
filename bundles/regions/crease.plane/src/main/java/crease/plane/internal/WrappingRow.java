package crease.plane.internal;

import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/**
 * Parts side by side, which go on to a further line where the pane is narrow. The last part keeps
 * its width, at the right; the others share what is spare.
 */
@SuppressWarnings("serial")
final class WrappingRow extends JPanel {
  private static final int GAP = 6;
  private static final int BETWEEN_LINES = 4;

  private final JComponent last;

  WrappingRow(List<JComponent> stretching, JComponent last) {
    super(null);
    this.last = last;
    stretching.forEach(this::add);
    add(last);
  }

  @Override
  public Dimension getPreferredSize() {
    int lines = lines(getWidth() > 0 ? getWidth() : Integer.MAX_VALUE).size();
    return new Dimension(0, lines * (lineHeight() + BETWEEN_LINES) - BETWEEN_LINES);
  }

  /** The preferred height depends on the width, so a new width may need another layout. */
  @Override
  public void setBounds(int x, int y, int width, int height) {
    int before = getPreferredSize().height;
    super.setBounds(x, y, width, height);
    if (getPreferredSize().height != before) {
      SwingUtilities.invokeLater(this::revalidate);
    }
  }

  @Override
  public void doLayout() {
    int y = 0;
    for (List<Component> line : lines(getWidth())) {
      int stretching = line.size() - (line.contains(last) ? 1 : 0);
      int share = (getWidth() - width(line)) / Math.max(1, stretching);
      int x = 0;
      for (Component part : line) {
        int own = part.getPreferredSize().width;
        if (part.equals(last)) {
          part.setBounds(getWidth() - own, y, own, lineHeight());
        } else {
          part.setBounds(x, y, own + share, lineHeight());
          x += own + share + GAP;
        }
      }
      y += lineHeight() + BETWEEN_LINES;
    }
  }

  private List<List<Component>> lines(int room) {
    List<List<Component>> lines = new ArrayList<>();
    List<Component> line = new ArrayList<>();
    for (Component part : parts()) {
      if (!line.isEmpty() && width(line) + GAP + part.getPreferredSize().width > room) {
        lines.add(line);
        line = new ArrayList<>();
      }
      line.add(part);
    }
    lines.add(line);
    return lines;
  }

  private List<Component> parts() {
    return Stream.of(getComponents()).filter(Component::isVisible).toList();
  }

  private int lineHeight() {
    return parts().stream().mapToInt(part -> part.getPreferredSize().height).max().orElse(0);
  }

  private static int width(List<Component> line) {
    return line.stream().mapToInt(part -> part.getPreferredSize().width + GAP).sum() - GAP;
  }
}
