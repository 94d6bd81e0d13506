package crease.portrait.internal;

import crease.certificate.Certificate;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.proof.Attempt;
import crease.proof.CellRegion;
import crease.proof.Polytopes;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofResult;
import crease.proof.Region;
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
 * The cells of a search or of a certificate, ready to be drawn.
 *
 * @param pieces for each piece, its entry in the legend
 * @param growth what grows in the cells, as words that follow their number; empty without a proof
 * @param starts a point from which an orbit stays in the cells, if there are any
 * @param carried the parameters that the cells move with
 */
record CellSketch(
    List<String> pieces,
    List<Body> bodies,
    Optional<String> growth,
    List<double[]> starts,
    List<String> carried) {
  static final String WITH_CONES = "with their cones";

  private static final String CONE = "expanding cone";

  private static final CellSketch NONE =
      new CellSketch(List.of(), List.of(), Optional.empty(), List.of(), List.of());

  /** So many pieces have a hue each in the {@link Palette}. */
  private static final int FEW_PIECES = 7;

  /** A legend of more pieces than this would crowd out the plot. */
  private static final int MOST_LISTED = 12;

  // The bottom and the top of the bars that stand for intervals, as shares of the figure.
  private static final double BAR_FROM = 0.02;
  private static final double BAR_TO = 0.06;

  /**
   * One cell.
   *
   * @param outline its part in its piece, as it is seen; empty if there is none
   * @param graph for a map of the line, a line or a polygon that holds the graph over the cell
   */
  record Body(int piece, List<Point2D> outline, Optional<Cone> cone, List<Point2D> graph) {
    private Body asBar(double bottom, double top) {
      List<Double> ends = ends(outline);
      List<Point2D> bar =
          ends.isEmpty()
              ? List.of()
              : List.of(
                  new Point2D.Double(ends.get(0), bottom),
                  new Point2D.Double(ends.get(1), bottom),
                  new Point2D.Double(ends.get(1), top),
                  new Point2D.Double(ends.get(0), top));
      return new Body(piece, bar, Optional.empty(), graph);
    }
  }

  /**
   * The cells of the proof, or else the last that were tried.
   *
   * @param shown the places of the one or two variables that are drawn
   */
  static CellSketch of(ProofResult result, List<Integer> shown) {
    Problem problem = result.problem();
    List<String> variables = problem.family().variables();
    CellSketch last = NONE;
    for (Attempt attempt : result.told()) {
      Region region = attempt.region().orElse(null);
      if (region instanceof CellRegion polygons) {
        last =
            PolygonCells.of(
                problem.representatives().parts(),
                polygons.cells(),
                result.proof().flatMap(Proof::certificate).map(Certificate::gauge),
                variables.size());
      } else if (region instanceof Polytopes polytopes) {
        last =
            new PolytopeCells(polytopes.certificate(), variables, shown)
                .sketch(result.proof().isPresent());
      }
    }
    return last;
  }

  /** The least and the greatest x of an outline; none if it is empty. */
  static List<Double> ends(List<Point2D> outline) {
    DoubleSummaryStatistics xs = outline.stream().mapToDouble(Point2D::getX).summaryStatistics();
    return outline.isEmpty() ? List.of() : List.of(xs.getMin(), xs.getMax());
  }

  /** The words for cells in which the volume of so many dimensions grows. */
  static String volumesGrow(int dimension) {
    return "in which %s grow"
        .formatted(dimension == 1 ? "lengths" : dimension == 2 ? "areas" : "volumes");
  }

  /** The cells of a map of the line, as bars along the bottom of a figure. */
  CellSketch asIntervals(Range ys) {
    double bottom = ys.getLowerBound() + BAR_FROM * ys.getLength();
    double top = ys.getLowerBound() + BAR_TO * ys.getLength();
    return new CellSketch(
        pieces,
        bodies.stream().map(body -> body.asBar(bottom, top)).toList(),
        growth,
        starts,
        carried);
  }

  /** Draws the graph of a map of the line over each cell, or else the bounds on it. */
  void drawGraph(Drawing drawing) {
    List<List<Point2D>> parts = bodies.stream().map(Body::graph).toList();
    if (parts.stream().allMatch(part -> part.size() <= 2)) {
      drawing.curves("graph of the map", parts, Color.BLACK, HouseStyle.line(0.8));
    } else {
      drawing.regions("bounds on the graph of the map", parts, Palette.LIGHT_GREY, Color.BLACK);
    }
  }

  String title() {
    if (bodies.isEmpty()) {
      return "No cells were found";
    }
    return count() + growth.map(" "::concat).orElse(", the last that were tried");
  }

  /** How many cells there are, with the noun. */
  String count() {
    return bodies.size() == 1 ? "1 cell" : bodies.size() + " cells";
  }

  List<List<Point2D>> outlines() {
    return bodies.stream().map(Body::outline).toList();
  }

  List<Point2D> extent() {
    return outlines().stream().flatMap(List::stream).toList();
  }

  void drawBodies(Drawing drawing) {
    List<Integer> used = piecesWithCells();
    long listed =
        used.stream().filter(piece -> !pieces.get(piece).equals(Drawing.UNLISTED)).count();
    for (int piece : used) {
      Color color = color(piece, used);
      String name = listed <= MOST_LISTED ? pieces.get(piece) : Drawing.UNLISTED;
      drawing.regions(name, outlinesIn(piece), Palette.tint(color), color);
    }
  }

  /** Fills the image of each cell with the full colour of that cell's piece. */
  void drawImages(Drawing drawing, List<List<Point2D>> images) {
    List<Integer> used = piecesWithCells();
    for (int piece : used) {
      Color color = color(piece, used);
      List<List<Point2D>> own =
          IntStream.range(0, bodies.size())
              .filter(cell -> bodies.get(cell).piece() == piece)
              .mapToObj(images::get)
              .toList();
      String name = used.size() <= FEW_PIECES ? "images of " + pieces.get(piece) : Drawing.UNLISTED;
      drawing.regions(name, own, color, color);
    }
  }

  /** The edges go above the attractor, which would hide a thin cell. */
  void drawEdges(Drawing drawing) {
    List<Integer> used = piecesWithCells();
    for (int piece : used) {
      List<List<Point2D>> loops =
          outlinesIn(piece).stream()
              .map(body -> Stream.concat(body.stream(), body.stream().limit(1)).toList())
              .toList();
      drawing.curves(Drawing.UNLISTED, loops, color(piece, used), HouseStyle.line(0.5));
    }
  }

  private List<Integer> piecesWithCells() {
    return bodies.stream().map(Body::piece).distinct().sorted().toList();
  }

  /** Of many pieces, only those with cells share the colours. */
  private Color color(int piece, List<Integer> used) {
    return pieces.size() <= FEW_PIECES
        ? Palette.series(piece, pieces.size())
        : Palette.series(used.indexOf(piece), used.size());
  }

  private List<List<Point2D>> outlinesIn(int piece) {
    return bodies.stream().filter(body -> body.piece() == piece).map(Body::outline).toList();
  }

  /**
   * Each cone stands at its cell's centre, unless it would touch one that is drawn already. A
   * narrow one is filled, and a wide one is outlined.
   */
  void drawCones(Drawing drawing, PhasePlane plane) {
    List<Point2D> places = new ArrayList<>();
    List<List<Point2D>> narrow = new ArrayList<>();
    List<List<Point2D>> wide = new ArrayList<>();
    for (Body body : bodies) {
      Point2D centre = PhasePlane.centre(body.outline());
      if (body.cone().isPresent()
          && places.stream().noneMatch(other -> Cone.wouldTouch(plane, centre, other))) {
        Cone cone = body.cone().get();
        places.add(centre);
        (cone.isWide(plane) ? wide : narrow).addAll(cone.wedges(plane, centre));
      }
    }
    if (!narrow.isEmpty()) {
      drawing.regions(Drawing.UNLISTED, narrow, Color.BLACK, Color.BLACK);
      drawing.curves(CONE, narrow, Color.BLACK, HouseStyle.line(1.4));
    }
    if (!wide.isEmpty()) {
      String name = narrow.isEmpty() ? CONE : Drawing.UNLISTED;
      drawing.curves(name, wide, Color.BLACK, HouseStyle.line(0.8));
    }
  }
}
