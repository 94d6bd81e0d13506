package crease.portrait.internal;

import crease.charts.PhasePlane;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The vectors between two rays that are less than half a turn apart, and their opposites. */
record Cone(Point2D u, Point2D v) {
  /** Half the length of a cone, as a share of the figure. */
  private static final double SIZE = 0.03;

  /** The widest angle of an arc that is drawn as one chord, in radians. */
  private static final double CHORD = 0.2;

  private static final double WIDE = Math.PI / 4;

  /**
   * Where the form a x^2 + 2 b x y + c y^2 is positive; empty unless it takes both signs. On the
   * unit circle it is m + r cos(2 (angle - axis)), with m and r as below.
   */
  static Optional<Cone> ofForm(double a, double b, double c) {
    double m = (a + c) / 2;
    double r = Math.hypot((a - c) / 2, b);
    double axis = Math.atan2(b, (a - c) / 2) / 2;
    double half = Math.acos(-m / r) / 2;
    return Math.abs(m) < r
        ? Optional.of(new Cone(direction(axis - half), direction(axis + half)))
        : Optional.empty();
  }

  private static Point2D direction(double angle) {
    return new Point2D.Double(Math.cos(angle), Math.sin(angle));
  }

  /** Its image under a matrix with these rows, whose determinant is not 0. */
  Cone image(double[] first, double[] second) {
    UnaryOperator<Point2D> map =
        ray ->
            new Point2D.Double(
                first[0] * ray.getX() + first[1] * ray.getY(),
                second[0] * ray.getX() + second[1] * ray.getY());
    return new Cone(map.apply(u), map.apply(v));
  }

  /** Whether cones that stand at these points of a figure may touch. */
  static boolean wouldTouch(PhasePlane plane, Point2D one, Point2D other) {
    return share(plane, one).distance(share(plane, other)) <= 2.2 * SIZE;
  }

  /** The closed outlines of its two halves, as sectors about a point of a figure. */
  List<List<Point2D>> wedges(PhasePlane plane, Point2D centre) {
    double from = angle(share(plane, u));
    double turn = turn(plane);
    return List.of(sector(plane, centre, from, turn), sector(plane, centre, from + Math.PI, turn));
  }

  /** Whether it would be a blot in this figure, if it were filled. */
  boolean isWide(PhasePlane plane) {
    return Math.abs(turn(plane)) > WIDE;
  }

  private double turn(PhasePlane plane) {
    return Math.IEEEremainder(angle(share(plane, v)) - angle(share(plane, u)), 2 * Math.PI);
  }

  private static List<Point2D> sector(PhasePlane plane, Point2D centre, double from, double turn) {
    int chords = 1 + (int) (Math.abs(turn) / CHORD);
    List<Point2D> outline = new ArrayList<>(List.of(centre));
    for (int k = 0; k <= chords; k++) {
      Point2D ray = direction(from + turn * k / chords);
      outline.add(
          new Point2D.Double(
              centre.getX() + SIZE * plane.xs().getLength() * ray.getX(),
              centre.getY() + SIZE * plane.ys().getLength() * ray.getY()));
    }
    outline.add(centre);
    return outline;
  }

  private static double angle(Point2D ray) {
    return Math.atan2(ray.getY(), ray.getX());
  }

  private static Point2D share(PhasePlane plane, Point2D z) {
    return new Point2D.Double(z.getX() / plane.xs().getLength(), z.getY() / plane.ys().getLength());
  }
}
