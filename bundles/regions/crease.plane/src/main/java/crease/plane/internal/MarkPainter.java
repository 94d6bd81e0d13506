package crease.plane.internal;

import crease.model.ParameterBox;
import crease.workbench.Gestures;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * Paints the selection and the marked rectangle over the plane, black on a white halo, which shows
 * on every colour in either theme.
 */
record MarkPainter(Graphics2D graphics, PixelMapping mapping) {
  private static final double RADIUS = 5.5;
  private static final double ARM = 13;

  /** Cross hairs at a point, or the outline of a box. */
  void selection(ParameterBox box) {
    Rectangle2D place = mapping.place(box);
    Path2D mark = new Path2D.Double();
    if (Math.max(place.getWidth(), place.getHeight()) > 2 * RADIUS) {
      mark.append(place, false);
    } else {
      double x = place.getCenterX();
      double y = place.getCenterY();
      mark.append(new Ellipse2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS), false);
      for (int sign : List.of(-1, 1)) {
        mark.moveTo(x + sign * RADIUS, y);
        mark.lineTo(x + sign * ARM, y);
        mark.moveTo(x, y + sign * RADIUS);
        mark.lineTo(x, y + sign * ARM);
      }
    }
    stroke(mark, Color.WHITE, new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    stroke(mark, Color.BLACK, new BasicStroke(1.6f));
  }

  void rectangle(ParameterBox box) {
    Gestures.paintBox(graphics, mapping.place(box), mapping.area());
  }

  private void stroke(Shape shape, Color colour, BasicStroke stroke) {
    Graphics2D own = (Graphics2D) graphics.create();
    own.clip(mapping.area());
    own.setColor(colour);
    own.setStroke(stroke);
    own.draw(shape);
    own.dispose();
  }
}
