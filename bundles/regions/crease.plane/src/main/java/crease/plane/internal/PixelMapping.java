package crease.plane.internal;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Converts between pixels and parameter values, for a viewport drawn in a rectangle. */
record PixelMapping(Viewport viewport, Rectangle2D area) {
  /** A box with the values under a pixel in place of its own. */
  ParameterBox pick(ParameterBox box, Point2D pixel) {
    ParameterBox picked = box;
    for (int place = 0; place < viewport.sides().size(); place++) {
      picked = picked.with(viewport.names().get(place), Interval.of(value(place, pixel)));
    }
    return picked;
  }

  /** The ranges between two pixels, unless one of them has no length. */
  Optional<Viewport> between(Point2D one, Point2D other) {
    List<AxisRange> sides = new ArrayList<>();
    for (int place = 0; place < viewport.sides().size(); place++) {
      Rational a = value(place, one);
      Rational b = value(place, other);
      if (a.equals(b)) {
        return Optional.empty();
      }
      sides.add(new AxisRange(viewport.names().get(place), new Interval(a.min(b), a.max(b))));
    }
    return Optional.of(new Viewport(sides));
  }

  /** The viewport scaled by a factor about a pixel. */
  Viewport zoomed(Point2D pixel, double factor) {
    return viewport.map((place, side) -> side.zoomed(share(place, pixel), factor));
  }

  /** The viewport panned so that what is under one pixel moves to another. */
  Viewport dragged(Point2D from, Point2D to) {
    return viewport.map((place, side) -> side.moved(share(place, from) - share(place, to)));
  }

  /** A box in pixels. Edges far outside the view are clamped, so that it can be drawn. */
  Rectangle2D place(ParameterBox box) {
    Interval across = box.range(viewport.across().name());
    Rectangle2D placed = new Rectangle2D.Double();
    placed.setFrameFromDiagonal(
        x(across.low()),
        viewport.up().map(up -> y(up, box.range(up.name()).low())).orElse(area.getCenterY()),
        x(across.high()),
        viewport.up().map(up -> y(up, box.range(up.name()).high())).orElse(area.getCenterY()));
    if (viewport.up().isEmpty() && !across.isPoint()) {
      placed.setRect(placed.getX(), area.getY(), placed.getWidth(), area.getHeight());
    }
    return placed;
  }

  private double x(Rational value) {
    return area.getMinX() + near(viewport.across().share(value)) * area.getWidth();
  }

  private double y(AxisRange up, Rational value) {
    return area.getMaxY() - near(up.share(value)) * area.getHeight();
  }

  private static double near(double share) {
    return Math.max(-1, Math.min(2, share));
  }

  private Rational value(int place, Point2D pixel) {
    double pixels = place == 0 ? area.getWidth() : area.getHeight();
    return viewport.sides().get(place).pick(share(place, pixel), pixels);
  }

  private double share(int place, Point2D pixel) {
    return place == 0
        ? (pixel.getX() - area.getMinX()) / area.getWidth()
        : (area.getMaxY() - pixel.getY()) / area.getHeight();
  }
}
