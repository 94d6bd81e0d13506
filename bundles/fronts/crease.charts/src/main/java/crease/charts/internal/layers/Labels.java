package crease.charts.internal.layers;

import crease.charts.internal.layers.Label.Placement;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Labels of points and regions. Each takes the nearest position that is clear of other labels and
 * of what is drawn below. If that is not beside its point, a leader line joins them.
 */
@SuppressWarnings("serial")
public final class Labels extends Layer {
  private static final int ROUNDS = 3;
  private static final double FORBIDDEN = 1e6;
  private static final double CONFUSING = 25;

  private final List<Label> labels;
  private final List<Layer> below;

  public Labels(List<Label> labels, List<Layer> below) {
    this.labels = List.copyOf(labels);
    this.below = List.copyOf(below);
  }

  @Override
  void paint(Graphics2D graphics, PlotFrame frame) {
    graphics.setPaint(Color.BLACK);
    graphics.setStroke(new BasicStroke(0.35f));
    for (Placement label : place(frame)) {
      if (label.isTied()) {
        graphics.draw(label.tie());
      }
      label.text().draw(graphics, label.box().getX(), label.box().getY());
    }
  }

  List<Placement> place(PlotFrame frame) {
    List<List<Placement>> choices =
        labels.stream().map(label -> label.places(frame)).filter(all -> !all.isEmpty()).toList();
    List<Point2D> points =
        labels.stream()
            .filter(label -> label.region().isEmpty())
            .flatMap(label -> label.anchor().stream())
            .map(frame::place)
            .toList();
    List<Placement> placed = new ArrayList<>();
    if (choices.isEmpty()) {
      return placed;
    }
    DarknessMap ink = new DarknessMap(below, frame);
    // Later rounds place each label again, given the positions of all the others.
    for (int turn = 0; turn < ROUNDS * choices.size(); turn++) {
      if (placed.size() == choices.size()) {
        placed.remove(0);
      }
      placed.add(
          Collections.min(
              choices.get(turn % choices.size()),
              Comparator.comparingDouble(
                  place ->
                      (frame.area().contains(place.box()) ? 0 : FORBIDDEN)
                          + place.cost()
                          + 8 * ink.under(place.box())
                          + clashes(place, placed)
                          + ambiguity(place, points))));
    }
    return placed;
  }

  private static double clashes(Placement label, List<Placement> others) {
    Rectangle2D box = label.box();
    double cost = 0;
    for (Placement other : others) {
      if (other.box().intersects(box.getX() - 3, box.getY(), box.getWidth() + 6, box.getHeight())) {
        cost += FORBIDDEN;
      }
      if (other.tie().intersects(box)
          || label.tie().intersects(other.box())
          || (label.isTied() && other.isTied() && label.tie().intersectsLine(other.tie()))) {
        cost += 4 * CONFUSING;
      }
    }
    return cost;
  }

  /** The penalty for other points that the label could be taken to name. */
  private static double ambiguity(Placement label, List<Point2D> points) {
    Rectangle2D box = label.box();
    Point2D centre = new Point2D.Double(box.getCenterX(), box.getCenterY());
    Point2D own = label.tie().getP1();
    Predicate<Point2D> rival =
        at ->
            at.distance(own) > 1
                && at.distance(centre) < own.distance(centre) + 0.3 * at.distance(own)
                && at.distance(Label.nearest(box, at)) < 2 * Label.BESIDE;
    return CONFUSING * points.stream().filter(rival).count();
  }
}
