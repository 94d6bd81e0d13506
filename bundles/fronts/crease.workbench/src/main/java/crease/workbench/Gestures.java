package crease.workbench;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads the mouse over a chart, so that it means the same in every pane: the wheel zooms, a drag
 * with the right button pans, and a drag with Shift draws a box. Use it on Swing's thread.
 */
public final class Gestures {
  /** By how much one notch of the wheel widens the ranges. */
  private static final double NOTCH = 1.25;

  /** In pixels. A shorter drag is a click. */
  private static final int LEAST_DRAG = 4;

  /** How far the frame's line reaches into the chart, in pixels. */
  private static final double FRAME = 0.4;

  private static final float[] DASHES = {5, 4};

  /** What a drag does. */
  public enum Tool {
    POINT,
    PAN,
    BOX
  }

  /** Told what the mouse asks for, in the pixels of the component. */
  @ConsumerType
  public interface Listener {
    /** The rectangle within the axes that holds a pixel, if there is one. */
    Optional<Rectangle2D> areaAt(Point2D pixel);

    /** The pointer has moved, or has left. */
    void hover(Optional<Point2D> pixel);

    /** Asks for ranges that are a factor times as wide, about a pixel. */
    void zoom(Point2D pixel, double factor);

    /** Asks for what is under one pixel to move to another. */
    void pan(Point2D from, Point2D to);

    /** A box was drawn between two corners. The second may be outside the axes. */
    void box(Point2D from, Point2D to);

    /** The tool {@link Tool#POINT} was pressed on a pixel, or dragged to it. */
    default void point(Point2D pixel) {}

    /** The left button was clicked, with no key held. */
    default void click(Point2D pixel) {}
  }

  private record Drag(Tool tool, Rectangle2D area, Point from, Point to) {
    boolean isLong() {
      return from.distance(to) >= LEAST_DRAG;
    }
  }

  private final JComponent surface;
  private final Listener listener;
  private Tool chosen;
  private Optional<Drag> drag = Optional.empty();

  /** Starts to listen to a component, with a tool for the left button. */
  public Gestures(JComponent surface, Tool tool, Listener listener) {
    this.surface = surface;
    this.listener = listener;
    chosen = tool;
    Mouse mouse = new Mouse();
    surface.addMouseListener(mouse);
    surface.addMouseMotionListener(mouse);
    surface.addMouseWheelListener(mouse);
  }

  /** Changes the tool of the left button. */
  public void choose(Tool tool) {
    chosen = tool;
  }

  /** Shows the drag that is under way, over a picture that has just been painted. */
  public void paint(Graphics2D graphics, Color paper) {
    if (drag.isEmpty() || !drag.get().isLong()) {
      return;
    }
    Drag now = drag.get();
    if (now.tool() == Tool.PAN) {
      slide(graphics, now, paper);
    } else if (now.tool() == Tool.BOX) {
      Rectangle2D box = new Rectangle2D.Double();
      box.setFrameFromDiagonal(now.from(), now.to());
      paintBox(graphics, box, now.area());
    }
  }

  /** Outlines a box within an area, in black and white dashes, which show on every colour. */
  public static void paintBox(Graphics2D graphics, Rectangle2D box, Rectangle2D area) {
    Graphics2D own = (Graphics2D) graphics.create();
    own.clip(area);
    own.setColor(Color.WHITE);
    own.setStroke(new BasicStroke(1.5f));
    own.draw(box);
    own.setColor(Color.BLACK);
    own.setStroke(
        new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 2, DASHES, 0));
    own.draw(box);
    own.dispose();
  }

  /** Shifts the picture within the axes, and fills the gap with the background colour. */
  private static void slide(Graphics2D graphics, Drag drag, Color paper) {
    int right = drag.to().x - drag.from().x;
    int down = drag.to().y - drag.from().y;
    Rectangle2D area = drag.area();
    Rectangle inside = new Rectangle();
    inside.setFrameFromDiagonal(
        Math.rint(area.getMinX() + FRAME),
        Math.rint(area.getMinY() + FRAME),
        Math.rint(area.getMaxX() - FRAME),
        Math.rint(area.getMaxY() - FRAME));
    Rectangle kept = new Rectangle(inside);
    kept.translate(right, down);
    kept = kept.intersection(inside);
    Area bare = new Area(inside);
    if (!kept.isEmpty()) {
      graphics.copyArea(kept.x - right, kept.y - down, kept.width, kept.height, right, down);
      bare.subtract(new Area(kept));
    }
    graphics.setColor(paper);
    graphics.fill(bare);
  }

  private final class Mouse extends MouseAdapter {
    @Override
    public void mousePressed(MouseEvent event) {
      Point at = event.getPoint();
      drag = listener.areaAt(at).map(area -> new Drag(toolFor(event), area, at, at));
      mouseDragged(event);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      drag = drag.map(old -> new Drag(old.tool(), old.area(), old.from(), event.getPoint()));
      drag.filter(now -> now.tool() == Tool.POINT).ifPresent(now -> listener.point(now.to()));
      boolean panning = drag.filter(now -> now.tool() == Tool.PAN && now.isLong()).isPresent();
      listener.hover(panning ? Optional.empty() : Optional.of(event.getPoint()));
      surface.repaint();
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      Optional<Drag> ended =
          drag.map(old -> new Drag(old.tool(), old.area(), old.from(), event.getPoint()));
      drag = Optional.empty();
      ended.ifPresent(done -> finish(done, event));
      surface.repaint();
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      boolean inside = listener.areaAt(event.getPoint()).isPresent();
      surface.setCursor(
          Cursor.getPredefinedCursor(inside ? Cursor.CROSSHAIR_CURSOR : Cursor.DEFAULT_CURSOR));
      listener.hover(Optional.of(event.getPoint()));
    }

    @Override
    public void mouseExited(MouseEvent event) {
      listener.hover(Optional.empty());
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      Point at = event.getPoint();
      if (drag.isEmpty() && event.getWheelRotation() != 0 && listener.areaAt(at).isPresent()) {
        listener.zoom(at, Math.pow(NOTCH, event.getWheelRotation()));
      }
    }

    private void finish(Drag done, MouseEvent release) {
      if (!done.isLong()) {
        if (SwingUtilities.isLeftMouseButton(release) && !release.isShiftDown()) {
          listener.click(done.from());
        }
      } else if (done.tool() == Tool.PAN) {
        listener.pan(done.from(), done.to());
      } else if (done.tool() == Tool.BOX) {
        listener.box(done.from(), done.to());
      }
    }

    private Tool toolFor(MouseEvent press) {
      if (!SwingUtilities.isLeftMouseButton(press)) {
        return Tool.PAN;
      }
      return press.isShiftDown() ? Tool.BOX : chosen;
    }
  }
}
