package crease.portrait.internal;

import crease.certificate.Cell;
import crease.certificate.Certificate;
import crease.certificate.ConeGauge;
import crease.certificate.Gauge;
import crease.charts.HouseStyle;
import crease.charts.PhasePlane;
import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.MapEnclosure;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sketches cells that are polygons, of a map of the plane or the line. */
final class PolygonCells {
  private PolygonCells() {}

  static CellSketch of(Certificate certificate, int dimension) {
    List<MapEnclosure.Part> parts =
        certificate.pieces().stream()
            .map(piece -> new MapEnclosure.Part(piece.name(), piece.domain(), piece.maps()))
            .toList();
    return of(parts, certificate.cells(), Optional.of(certificate.gauge()), dimension);
  }

  /** The gauge is there if the cells give a proof. */
  static CellSketch of(
      List<MapEnclosure.Part> parts, List<Cell> cells, Optional<Gauge> gauge, int dimension) {
    List<CellSketch.Body> bodies =
        IntStream.range(0, cells.size())
            .mapToObj(k -> body(cells.get(k), parts, gauge.flatMap(known -> cone(known, k))))
            .toList();
    List<Point2D> starts =
        bodies.stream().limit(1).map(body -> PhasePlane.centre(body.outline())).toList();
    return new CellSketch(
        parts.stream().map(part -> label(part.name())).toList(),
        bodies,
        gauge.map(
            known ->
                known instanceof ConeGauge && dimension > 1
                    ? CellSketch.WITH_CONES
                    : CellSketch.volumesGrow(dimension)),
        OrbitSketches.hints(starts, dimension),
        List.of());
  }

  /** The hull of the images of a cell's body. */
  static ConvexPolygon image(Certificate certificate, Cell cell) {
    Certificate.Piece piece = certificate.pieces().get(cell.piece());
    return ConvexPolygon.hull(cell.polygon()).cut(piece.domain()).image(piece.maps());
  }

  /** Of a piece's maps, the first stands for all. */
  private static CellSketch.Body body(
      Cell cell, List<MapEnclosure.Part> parts, Optional<Cone> cone) {
    MapEnclosure.Part part = parts.get(cell.piece());
    AffineMap map = part.maps().get(0);
    List<Point2D> outline = PhasePlane.round(ConvexPolygon.hull(cell.polygon()).cut(part.domain()));
    double slope = map.linear().a().toDouble();
    double shift = map.shift().x().toDouble();
    List<Point2D> graph =
        CellSketch.ends(outline).stream()
            .<Point2D>map(x -> new Point2D.Double(x, slope * x + shift))
            .toList();
    return new CellSketch.Body(cell.piece(), outline, cone, graph);
  }

  private static Optional<Cone> cone(Gauge gauge, int cell) {
    return gauge instanceof ConeGauge cones
        ? Optional.of(cones.rays().get(cell)).map(rays -> new Cone(ray(rays.u()), ray(rays.v())))
        : Optional.empty();
  }

  /** A ray is shortened before it is rounded, since its exact length may overflow a double. */
  private static Point2D ray(Vector ray) {
    Rational size = ray.x().abs().max(ray.y().abs());
    return size.signum() == 0
        ? new Point2D.Double()
        : new Point2D.Double(ray.x().over(size).toDouble(), ray.y().over(size).toDouble());
  }

  private static String label(String piece) {
    return (piece.matches("\\d+") ? "cells in piece " : "cells in ") + HouseStyle.literal(piece);
  }
}
