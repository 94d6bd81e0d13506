package crease.plane.internal;

import crease.workbench.Gestures;
import crease.workbench.Gestures.Tool;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JToggleButton;

/** Turns the {@link Gestures} over the plane from pixels into parameters. */
final class PlaneGestures implements Gestures.Listener {
  private final Listener listener;
  private final Gestures gestures;
  private final ButtonGroup tools = new ButtonGroup();

  /** Told what the mouse asks for. */
  interface Listener {
    /** Where the plane is, or was last drawn. */
    Optional<PixelMapping> mapping();

    void select(PixelMapping mapping, Point2D pixel);

    void hover(Optional<Point2D> pixel);

    void view(Viewport viewport);

    void rectangle(Viewport ranges);
  }

  PlaneGestures(JComponent surface, Listener listener) {
    this.listener = listener;
    gestures = new Gestures(surface, Tool.POINT, this);
  }

  /** New buttons that choose what the left button does. */
  JComponent toolButtons() {
    return Widgets.buttons(
        button(Tool.POINT, "Select", "Click or drag to move the selection"),
        button(Tool.PAN, "Pan", "Drag to move the plane; the right button always does"),
        button(Tool.BOX, "Box", "Drag a rectangle to cover or zoom to; Shift always does"));
  }

  /** Shows the drag that is under way. */
  void paint(Graphics2D graphics, Color paper) {
    gestures.paint(graphics, paper);
  }

  @Override
  public Optional<Rectangle2D> areaAt(Point2D pixel) {
    return listener.mapping().map(PixelMapping::area).filter(area -> area.contains(pixel));
  }

  @Override
  public void hover(Optional<Point2D> pixel) {
    listener.hover(pixel);
  }

  @Override
  public void zoom(Point2D pixel, double factor) {
    listener.mapping().ifPresent(mapping -> listener.view(mapping.zoomed(pixel, factor)));
  }

  @Override
  public void pan(Point2D from, Point2D to) {
    listener.mapping().ifPresent(mapping -> listener.view(mapping.dragged(from, to)));
  }

  @Override
  public void box(Point2D from, Point2D to) {
    listener.mapping().flatMap(mapping -> mapping.between(from, to)).ifPresent(listener::rectangle);
  }

  @Override
  public void point(Point2D pixel) {
    listener.mapping().ifPresent(mapping -> listener.select(mapping, pixel));
  }

  private JComponent button(Tool tool, String title, String tip) {
    JToggleButton button = new JToggleButton(title, tool == Tool.POINT);
    tools.add(button);
    return Widgets.flat(button, "plane:" + title, tip, () -> gestures.choose(tool));
  }
}
