package crease.plane.internal;

import crease.model.ParameterBox;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * Paints the selection and dragged rectangles over the plane, black on a white halo, which shows on
 * every colour in either theme.
 */
record MarkPainter(Graphics2D graphics, PixelMapping mapping) {
  private static final double RADIUS = 5.5;
  private static final double ARM = 13;

  /** How far the frame's line reaches into the plane. */
  private static final double FRAME = 0.4;

  private static final float[] DASHES = {5, 4};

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
    Rectangle2D place = mapping.place(box);
    stroke(place, Color.WHITE, new BasicStroke(1.5f));
    stroke(
        place,
        Color.BLACK,
        new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 2, DASHES, 0));
  }

  /** What a drag would do to a slice's box if it ended now. */
  void drag(Gestures.Drag drag, ParameterBox box, Color paper) {
    if (drag.tool() == Tool.PAN) {
      slide(drag.to().x - drag.from().x, drag.to().y - drag.from().y, paper);
    } else if (drag.tool() == Tool.BOX) {
      drag.mapping().between(drag.from(), drag.to()).ifPresent(sides -> rectangle(sides.over(box)));
    }
  }

  /** Shifts the picture within the axes, and fills the gap with the background colour. */
  private void slide(int right, int down, Color paper) {
    Rectangle2D area = mapping.area();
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

  private void stroke(Shape shape, Color colour, BasicStroke stroke) {
    Graphics2D own = (Graphics2D) graphics.create();
    own.clip(mapping.area());
    own.setColor(colour);
    own.setStroke(stroke);
    own.draw(shape);
    own.dispose();
  }
}
