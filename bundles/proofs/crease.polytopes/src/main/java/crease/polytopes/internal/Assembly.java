package crease.polytopes.internal;

import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.proof.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts a trap, its gauge and its branches together as a certificate. */
final class Assembly {
  private static final int START_PLACES = 12;

  private final Attractor attractor;
  private final List<Cell> cells;
  private final List<RoundedPiece> pieces;
  private final List<List<double[]>> faces;
  private final List<double[]> starts;

  Assembly(Attractor attractor, Trap.Settled trap, Effort effort) {
    this.attractor = attractor;
    this.cells = trap.cells();
    this.starts = trap.starts();
    this.pieces = cells.stream().map(Cell::piece).distinct().toList();
    this.faces = cells.stream().map(cell -> cell.hull.needed(cell.domain.rows, effort)).toList();
  }

  List<Cell> cells() {
    return cells;
  }

  /** Those of the cells, each once. */
  List<RoundedPiece> pieces() {
    return pieces;
  }

  RoundedTree tree() {
    return attractor.tree();
  }

  /** The faces that the certificate lists for a cell. */
  List<double[]> faces(Cell cell) {
    return faces.get(cell.index);
  }

  PolytopeCertificate certificate(Problem problem, Gauge gauge, Optional<Branches> branches) {
    return new PolytopeCertificate(
        problem.subject(),
        tree().isSmooth(),
        attractor.chart(),
        attractor.tree().borders(),
        pieces.stream().map(piece -> piece.exact).toList(),
        cells.stream().map(cell -> cell(cell, gauge, branches)).toList(),
        starts.stream().map(this::start).toList(),
        gauge.sizes(),
        gauge.rate(),
        branches.map(Branches::all).orElse(List.of()).stream().map(Assembly::branch).toList());
  }

  private Row start(double[] point) {
    return new Row(
        Arrays.stream(point, 0, attractor.dimension())
            .mapToObj(u -> Decimals.toPlaces(u, START_PLACES))
            .toList());
  }

  private PolytopeCertificate.Cell cell(Cell cell, Gauge gauge, Optional<Branches> branches) {
    return new PolytopeCertificate.Cell(
        pieces.indexOf(cell.piece()),
        rows(faces.get(cell.index)),
        gauge.edges().get(cell.index),
        branches.map(found -> found.of(cell)).orElse(List.of()),
        branches.map(found -> found.shares().of(cell)).orElse(Map.of()));
  }

  private static PolytopeCertificate.Branch branch(Branch branch) {
    return new PolytopeCertificate.Branch(
        branch.cell.index, rows(branch.faces()), branch.credit(), List.copyOf(branch.next));
  }

  private static List<Row> rows(List<double[]> faces) {
    return faces.stream().map(Decimals::face).toList();
  }
}
