package crease.workbench.internal.work;

import com.formdev.flatlaf.util.UIScale;
import crease.workbench.internal.forms.Styles;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.UnitType;

/**
 * What lies over a chart and so takes no room from it: buttons in the corners beside its title, and
 * the coordinates of the pointer.
 */
final class CanvasTools {
  /** By how much a button widens or narrows the ranges. */
  private static final double STEP = 2;

  private static final int GAP = 3;

  /** The shares of the width that the buttons may take in a narrow pane. */
  private static final RectangleInsets BESIDE_THE_TITLE =
      new RectangleInsets(UnitType.RELATIVE, 0, 0.22, 0, 0.22);

  private final Box row = Box.createHorizontalBox();
  private final JLabel coordinates =
      Styles.styled(Styles.label(""), "font: 90%; background: $Crease.paper; border: 1,4,1,4");
  private final JButton reset;
  private final List<JButton> zooms;

  CanvasTools(JComponent canvas, DoubleConsumer zoom, Runnable back) {
    reset = button("chart:reset", "Reset", "Returns to the whole figure", back);
    zooms =
        List.of(
            button("chart:out", "−", "Zooms out", () -> zoom.accept(STEP)),
            button(
                "chart:in",
                "+",
                "Zooms in; so do the wheel and Shift-drag",
                () -> zoom.accept(1 / STEP)),
            reset);
    row.add(Box.createHorizontalGlue());
    zooms.forEach(row::add);
    coordinates.setName("chart:pointer");
    coordinates.setOpaque(true);
    canvas.setLayout(null);
    canvas.add(row);
    canvas.add(coordinates);
    canvas.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            row.setSize(canvas.getWidth(), reset.getPreferredSize().height);
            row.revalidate();
          }
        });
    show(false, false);
    hideCoordinates();
  }

  /** Has the title of a chart wrap before it reaches the buttons. */
  static void makeRoom(JFreeChart chart) {
    Stream.<Title>concat(
            Stream.ofNullable(chart.getTitle()),
            IntStream.range(0, chart.getSubtitleCount()).mapToObj(chart::getSubtitle))
        .filter(title -> title.getPosition().equals(RectangleEdge.TOP))
        .findFirst()
        .ifPresent(title -> title.setMargin(BESIDE_THE_TITLE));
  }

  /** Adds a button at the left. */
  void add(JComponent button) {
    row.add(button, 0);
  }

  void show(boolean zoomable, boolean zoomed) {
    zooms.forEach(button -> button.setVisible(zoomable));
    reset.setEnabled(zoomed);
  }

  /** Shows them at the top of an area, or at its bottom while the pointer is near the top. */
  void showCoordinates(String reading, String hint, Rectangle2D area, Point2D pointer) {
    coordinates.setText(hint.isEmpty() ? reading : reading + "   " + hint);
    if (coordinates.getPreferredSize().width > area.getWidth()) {
      coordinates.setText(reading);
    }
    coordinates.setSize(coordinates.getPreferredSize());
    int gap = UIScale.scale(GAP);
    int height = coordinates.getHeight();
    boolean inTheWay = pointer.getY() < area.getMinY() + 2 * height;
    coordinates.setLocation(
        (int) area.getMinX() + gap,
        (int) (inTheWay ? area.getMaxY() - height - gap : area.getMinY() + gap));
    coordinates.setVisible(true);
  }

  void hideCoordinates() {
    coordinates.setVisible(false);
  }

  private static JButton button(String name, String text, String tip, Runnable action) {
    JButton button = Styles.small(new JButton(text), name, tip);
    button.addActionListener(event -> action.run());
    return button;
  }
}
