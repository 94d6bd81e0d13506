package crease.portrait.internal;

import crease.certificate.Cell;
import crease.certificate.Certificate;
import crease.certificate.ConeGauge;
import crease.certificate.Gauge;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.MapEnclosure;
import crease.proof.Attempt;
import crease.proof.CellRegion;
import crease.proof.Proof;
import crease.proof.ProofResult;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.data.Range;

/**
 * The cells that a search found, ready to be drawn.
 *
 * @param bodies each cell's polygon, cut to its piece
 * @param gauge the cones or weights, if there is a proof
 * @param onLine whether they are those of a map of one variable, and drawn as intervals
 */
record CellSketch(
    List<MapEnclosure.Part> parts,
    List<Cell> cells,
    List<List<Point2D>> bodies,
    Optional<Gauge> gauge,
    boolean onLine) {
  /** Half the length of a cone, as a share of the figure. */
  private static final double CONE_SIZE = 0.03;

  /** So many pieces have a hue each in the {@link Palette}. */
  private static final int FEW_PIECES = 7;

  /** A legend of more pieces than this would crowd out the plot. */
  private static final int MOST_LISTED = 12;

  // The bottom and the top of the bars that stand for intervals, as shares of the figure.
  private static final double BAR_FROM = 0.02;
  private static final double BAR_TO = 0.06;

  static CellSketch of(ProofResult result) {
    List<Cell> cells = List.of();
    for (Attempt attempt : result.told()) {
      if (attempt.region().orElse(null) instanceof CellRegion region) {
        cells = region.cells();
      }
    }
    return of(
        result.problem().representatives().parts(),
        cells,
        result.proof().flatMap(Proof::certificate).map(Certificate::gauge));
  }

  static CellSketch of(Certificate certificate) {
    List<MapEnclosure.Part> parts =
        certificate.pieces().stream()
            .map(piece -> new MapEnclosure.Part(piece.name(), piece.domain(), piece.maps()))
            .toList();
    return of(parts, certificate.cells(), Optional.of(certificate.gauge()));
  }

  private static CellSketch of(
      List<MapEnclosure.Part> parts, List<Cell> cells, Optional<Gauge> gauge) {
    List<List<Point2D>> bodies =
        cells.stream()
            .map(cell -> ConvexPolygon.hull(cell.polygon()).cut(parts.get(cell.piece()).domain()))
            .map(PhasePlane::round)
            .toList();
    return new CellSketch(parts, cells, bodies, gauge, false);
  }

  /** The cells of a map of the line, as bars along the bottom of a figure. */
  CellSketch asIntervals(Range ys) {
    double bottom = ys.getLowerBound() + BAR_FROM * ys.getLength();
    double top = ys.getLowerBound() + BAR_TO * ys.getLength();
    List<List<Point2D>> bars = new ArrayList<>();
    for (List<Point2D> body : bodies) {
      List<Double> ends = ends(body);
      bars.add(
          ends.isEmpty()
              ? List.of()
              : List.of(
                  new Point2D.Double(ends.get(0), bottom),
                  new Point2D.Double(ends.get(1), bottom),
                  new Point2D.Double(ends.get(1), top),
                  new Point2D.Double(ends.get(0), top)));
    }
    return new CellSketch(parts, cells, bars, gauge, true);
  }

  /** The graph of a map of the line over each cell, by the first map of the cell's piece. */
  List<List<Point2D>> graph() {
    List<List<Point2D>> segments = new ArrayList<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      AffineMap map = parts.get(cells.get(cell).piece()).maps().get(0);
      double slope = map.linear().a().toDouble();
      double shift = map.shift().x().toDouble();
      segments.add(
          ends(bodies.get(cell)).stream()
              .<Point2D>map(x -> new Point2D.Double(x, slope * x + shift))
              .toList());
    }
    return segments;
  }

  /** The least and the greatest x of a body; none if it is empty. */
  private static List<Double> ends(List<Point2D> body) {
    DoubleSummaryStatistics xs = body.stream().mapToDouble(Point2D::getX).summaryStatistics();
    return body.isEmpty() ? List.of() : List.of(xs.getMin(), xs.getMax());
  }

  String title() {
    if (cells.isEmpty()) {
      return "No cells were found";
    }
    String count = cells.size() == 1 ? "1 cell" : cells.size() + " cells";
    if (gauge.isEmpty()) {
      return count + ", the last that were tried";
    }
    if (onLine) {
      return count + " in which lengths grow";
    }
    return count
        + (gauge.get() instanceof ConeGauge ? " with their cones" : " in which areas grow");
  }

  /** A point from which an orbit stays in the cells, if there are any. */
  List<Point2D> starts() {
    return bodies.stream().limit(1).map(PhasePlane::centre).toList();
  }

  List<Point2D> extent() {
    return bodies.stream().flatMap(List::stream).toList();
  }

  void drawBodies(Drawing drawing) {
    List<Integer> used = piecesWithCells();
    for (int piece : used) {
      Color color = color(piece, used);
      String name = used.size() <= MOST_LISTED ? label(piece) : Drawing.UNLISTED;
      drawing.regions(name, bodiesIn(piece), Palette.tint(color), color);
    }
  }

  /** The edges go above the attractor, which would hide a thin cell. */
  void drawEdges(Drawing drawing) {
    List<Integer> used = piecesWithCells();
    for (int piece : used) {
      List<List<Point2D>> loops =
          bodiesIn(piece).stream()
              .map(body -> Stream.concat(body.stream(), body.stream().limit(1)).toList())
              .toList();
      drawing.curves(Drawing.UNLISTED, loops, color(piece, used), HouseStyle.line(0.5));
    }
  }

  private String label(int piece) {
    String name = parts.get(piece).name();
    return (name.matches("\\d+") ? "cells in piece " : "cells in ") + HouseStyle.literal(name);
  }

  private List<Integer> piecesWithCells() {
    return cells.stream().map(Cell::piece).distinct().sorted().toList();
  }

  /** Of many pieces, only those with cells share the colours. */
  private Color color(int piece, List<Integer> used) {
    return parts.size() <= FEW_PIECES
        ? Palette.series(piece, parts.size())
        : Palette.series(used.indexOf(piece), used.size());
  }

  private List<List<Point2D>> bodiesIn(int piece) {
    return IntStream.range(0, cells.size())
        .filter(cell -> cells.get(cell).piece() == piece)
        .mapToObj(bodies::get)
        .toList();
  }

  /** Each cone stands at its cell's centre, unless it would touch one that is drawn already. */
  void drawCones(Drawing drawing, PhasePlane plane) {
    if (onLine || !(gauge.orElse(null) instanceof ConeGauge cones)) {
      return;
    }
    List<Point2D> places = new ArrayList<>();
    List<List<Point2D>> wedges = new ArrayList<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      Point2D centre = PhasePlane.centre(bodies.get(cell));
      Point2D place = share(plane, centre.getX(), centre.getY());
      if (places.stream().allMatch(other -> other.distance(place) > 2.2 * CONE_SIZE)) {
        places.add(place);
        wedges.add(wedge(plane, centre, cones.rays().get(cell), 1));
        wedges.add(wedge(plane, centre, cones.rays().get(cell), -1));
      }
    }
    drawing.regions(Drawing.UNLISTED, wedges, Color.BLACK, Color.BLACK);
    drawing.curves("expanding cone", wedges, Color.BLACK, HouseStyle.line(1.4));
  }

  private static List<Point2D> wedge(
      PhasePlane plane, Point2D centre, ConeGauge.Rays rays, int half) {
    return List.of(
        centre, tip(plane, centre, rays.u(), half), tip(plane, centre, rays.v(), half), centre);
  }

  private static Point2D tip(PhasePlane plane, Point2D centre, Vector ray, int half) {
    Rational size = ray.x().abs().max(ray.y().abs());
    double x = ray.x().over(size).toDouble();
    double y = ray.y().over(size).toDouble();
    Point2D seen = share(plane, x, y);
    double length = half * CONE_SIZE / Math.hypot(seen.getX(), seen.getY());
    return new Point2D.Double(centre.getX() + length * x, centre.getY() + length * y);
  }

  private static Point2D share(PhasePlane plane, double x, double y) {
    return new Point2D.Double(x / plane.xs().getLength(), y / plane.ys().getLength());
  }
}
