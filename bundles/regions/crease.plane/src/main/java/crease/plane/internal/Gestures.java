package crease.plane.internal;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JToggleButton;

/** Reads the mouse over the plane. */
final class Gestures extends MouseAdapter {
  /** By how much one notch of the wheel widens the plane. */
  private static final double NOTCH = 1.25;

  /** In pixels. A shorter drag is taken as accidental, and neither pans nor makes a rectangle. */
  private static final int LEAST_DRAG = 4;

  private final JComponent surface;
  private final Listener listener;
  private Tool chosen = Tool.SELECT;
  private Optional<Drag> drag = Optional.empty();

  /** A drag under way, with the pixel mapping from when the button was pressed. */
  record Drag(Tool tool, PixelMapping mapping, Point from, Point to) {}

  /** Told what the mouse asks for. */
  interface Listener {
    /** Where the plane is, or was last drawn. */
    Optional<PixelMapping> mapping();

    void select(PixelMapping mapping, Point2D pixel);

    void hover(Optional<Point2D> pixel);

    void view(Viewport viewport);

    void rectangle(Viewport ranges);
  }

  Gestures(JComponent surface, Listener listener) {
    this.surface = surface;
    this.listener = listener;
  }

  /** Starts to listen, and returns the buttons that choose a tool. */
  JComponent install() {
    surface.addMouseListener(this);
    surface.addMouseMotionListener(this);
    surface.addMouseWheelListener(this);
    ButtonGroup group = new ButtonGroup();
    List<JComponent> buttons = new ArrayList<>();
    for (Tool tool : Tool.values()) {
      JToggleButton button = new JToggleButton(tool.title, tool == chosen);
      group.add(button);
      buttons.add(Widgets.flat(button, "plane:" + tool.title, tool.tip, () -> chosen = tool));
    }
    return Widgets.row(buttons.toArray(JComponent[]::new));
  }

  Optional<Drag> drag() {
    return drag;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    Point at = event.getPoint();
    drag = under(event).map(mapping -> new Drag(chosen.forPress(event), mapping, at, at));
    mouseDragged(event);
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    drag = drag.map(old -> new Drag(old.tool(), old.mapping(), old.from(), event.getPoint()));
    drag.filter(now -> now.tool() == Tool.SELECT)
        .ifPresent(now -> listener.select(now.mapping(), now.to()));
    boolean panning = drag.filter(now -> now.tool() == Tool.PAN).isPresent();
    listener.hover(panning ? Optional.empty() : Optional.of(event.getPoint()));
    surface.repaint();
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    Point to = event.getPoint();
    Optional<Drag> ended = drag.filter(old -> old.from().distance(to) >= LEAST_DRAG);
    drag = Optional.empty();
    ended
        .filter(old -> old.tool() == Tool.PAN)
        .ifPresent(old -> listener.view(old.mapping().dragged(old.from(), to)));
    ended
        .filter(old -> old.tool() == Tool.BOX)
        .flatMap(old -> old.mapping().between(old.from(), to))
        .ifPresent(listener::rectangle);
    surface.repaint();
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    int cursor = under(event).isPresent() ? chosen.cursor : Cursor.DEFAULT_CURSOR;
    surface.setCursor(Cursor.getPredefinedCursor(cursor));
    listener.hover(Optional.of(event.getPoint()));
  }

  @Override
  public void mouseExited(MouseEvent event) {
    listener.hover(Optional.empty());
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    if (drag.isEmpty() && event.getWheelRotation() != 0) {
      double factor = Math.pow(NOTCH, event.getWheelRotation());
      under(event).ifPresent(mapping -> listener.view(mapping.zoomed(event.getPoint(), factor)));
    }
  }

  private Optional<PixelMapping> under(MouseEvent event) {
    return listener.mapping().filter(mapping -> mapping.area().contains(event.getPoint()));
  }
}
