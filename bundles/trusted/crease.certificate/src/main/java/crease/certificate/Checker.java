package crease.certificate;

import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;

/** Decides the five conditions of a certificate, in exact arithmetic. */
public final class Checker {
  private final Certificate certificate;
  private final List<Certificate.Piece> pieces;
  private final List<Cell> cells;
  private final Gauge gauge;

  /** By piece, the distinct linear parts of its maps. */
  private final List<List<Matrix>> linear;

  // By cell: its polygon, the image of its body, and the ends of its edges.
  private final List<ConvexPolygon> polygons = new ArrayList<>();
  private final List<ConvexPolygon> images = new ArrayList<>();
  private final List<List<Integer>> successors = new ArrayList<>();

  private Checker(Certificate certificate) {
    this.certificate = certificate;
    this.pieces = certificate.pieces();
    this.cells = certificate.cells();
    this.gauge = certificate.gauge();
    this.linear =
        pieces.stream()
            .map(piece -> piece.maps().stream().map(AffineMap::linear).distinct().toList())
            .toList();
  }

  /**
   * What the certificate proves: chaos, a positive exponent alone, or nothing.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public static Judgement judge(Certificate certificate) {
    Checker checker = new Checker(certificate);
    return checker.firstFlaw().<Judgement>map(Judgement.Invalid::new).orElseGet(checker::spreading);
  }

  /**
   * The first of conditions 1 to 4 that fails; empty if the certificate is valid. That proves a
   * positive exponent, and only {@link #judge} tells whether it proves chaos.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public static Optional<Flaw> flaw(Certificate certificate) {
    return new Checker(certificate).firstFlaw();
  }

  private Optional<Flaw> firstFlaw() {
    return polygons().or(this::cover).or(this::within).or(this::trap).or(this::growth);
  }

  /** Condition 1: there is a cell, its polygon is convex, and its body has area. */
  private Optional<Flaw> polygons() {
    if (cells.isEmpty()) {
      return fails(1, "there is no cell");
    }
    for (int i = 0; i < cells.size(); i++) {
      stopIfInterrupted();
      Cell cell = cells.get(i);
      ConvexPolygon polygon = ConvexPolygon.hull(cell.polygon());
      if (!polygon.hasArea() || !isRotation(cell.polygon(), polygon.vertices())) {
        return fails(1, i, "the polygon is not strictly convex, anticlockwise and once round");
      }
      Certificate.Piece piece = pieces.get(cell.piece());
      ConvexPolygon body = polygon.cut(piece.domain());
      if (!body.hasArea()) {
        return fails(1, i, "the body has no area");
      }
      polygons.add(polygon);
      images.add(body.image(piece.maps()));
    }
    return Optional.empty();
  }

  private static boolean isRotation(List<Point> listed, List<Point> hull) {
    List<Point> rotated = new ArrayList<>(listed);
    Collections.rotate(rotated, -listed.indexOf(hull.get(0)));
    return rotated.equals(hull);
  }

  /** Condition 2: the domains cover a square that holds every image strictly inside. */
  private Optional<Flaw> cover() {
    return Square.obstacle(imageVertices(), pieces.stream().map(Certificate.Piece::domain).toList())
        .map(Point::toShortString)
        .flatMap(gap -> fails(2, "no square about the images is covered: no domain holds " + gap));
  }

  /** The rest of condition 2: every image is strictly where the pieces are said to be the map's. */
  private Optional<Flaw> within() {
    return certificate.within().stream()
        .flatMap(side -> imageVertices().stream().filter(vertex -> side.side(vertex) <= 0))
        .findFirst()
        .flatMap(
            vertex ->
                fails(
                    2, "an image's " + vertex.toShortString() + " is not strictly in \"within\""));
  }

  /** Condition 3: each part of each image lies strictly inside the cell named for it. */
  private Optional<Flaw> trap() {
    for (int i = 0; i < cells.size(); i++) {
      stopIfInterrupted();
      successors.add(new ArrayList<>());
      for (int t = 0; t < pieces.size(); t++) {
        ConvexPolygon part = images.get(i).cut(pieces.get(t).domain());
        if (part.isEmpty()) {
          continue;
        }
        int j = cells.get(i).next().get(t);
        if (j == Cell.NONE || cells.get(j).piece() != t) {
          return fails(3, i, "the image meets piece " + t + ", but next names no cell of it");
        }
        for (Point vertex : part.vertices()) {
          if (!polygons.get(j).surrounds(vertex)) {
            return fails(
                3, i, "the image's " + vertex.toShortString() + " is not strictly in cell " + j);
          }
        }
        successors.get(i).add(j);
      }
    }
    return Optional.empty();
  }

  /** Condition 4: the gauge grows along every edge, at a rate above 1. */
  private Optional<Flaw> growth() {
    if (!gauge.rate().isAbove(Rational.ONE)) {
      return fails(4, "the rate is not above 1");
    }
    for (int i = 0; i < cells.size(); i++) {
      stopIfInterrupted();
      for (int j : successors.get(i)) {
        Optional<String> cause = gauge.flaw(i, j, matrices(i), 1);
        if (cause.isPresent()) {
          return fails(4, i, "on the edge to cell " + j + ", " + cause.get());
        }
      }
    }
    return Optional.empty();
  }

  /** Condition 5: cuts at the borders cannot undo that growth, so small sets spread. */
  private Judgement spreading() {
    return FewParts.ground(pieces, imageVertices())
        .<Judgement>map(Judgement.Chaos::new)
        .orElseGet(this::repaidCuts);
  }

  private Judgement repaidCuts() {
    BiFunction<Integer, Integer, Rational> gain = (i, j) -> gauge.gain(i, j, matrices(i));
    Grazing grazing = new Grazing(certificate, images, successors, gain);
    return grazing.applies() && grazing.isRepaid()
        ? new Judgement.Chaos("Growth repays every cut at a border that an image truly crosses.")
        : new Branches(certificate, images, successors, gain).follow();
  }

  private List<Point> imageVertices() {
    List<Point> vertices = new ArrayList<>();
    images.forEach(image -> vertices.addAll(image.vertices()));
    return vertices;
  }

  private List<Matrix> matrices(int cell) {
    return linear.get(cells.get(cell).piece());
  }

  private static Optional<Flaw> fails(int condition, String cause) {
    return Optional.of(new Flaw(condition, OptionalInt.empty(), cause));
  }

  private static Optional<Flaw> fails(int condition, int cell, String cause) {
    return Optional.of(new Flaw(condition, OptionalInt.of(cell), cause));
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
