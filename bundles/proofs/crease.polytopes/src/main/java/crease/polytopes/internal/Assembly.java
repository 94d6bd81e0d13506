package crease.polytopes.internal;

import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.proof.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts a trap, its gauge and its branches together as a certificate. */
final class Assembly {
  private static final int START_PLACES = 12;

  private final Attractor attractor;
  private final List<Cell> cells;
  private final List<RoundedPiece> pieces;
  private final List<List<double[]>> faces;
  private final double[] start;

  /** The start is a point of the first cell. */
  Assembly(Attractor attractor, List<Cell> cells, double[] start, Effort effort) {
    this.attractor = attractor;
    this.cells = cells;
    this.start = start;
    this.pieces = cells.stream().map(cell -> cell.piece).distinct().toList();
    this.faces =
        cells.stream()
            .map(cell -> cell.hull.needed(Arrays.asList(cell.piece.domain), effort))
            .toList();
  }

  /** For each cell, the faces that the certificate lists. */
  List<List<double[]>> faces() {
    return faces;
  }

  PolytopeCertificate certificate(Problem problem, Gauge gauge, Optional<Branches> branches) {
    return new PolytopeCertificate(
        problem.subject(),
        attractor.bounds(),
        attractor.tree().borders(),
        pieces.stream().map(piece -> piece.exact).toList(),
        cells.stream()
            .map(cell -> cell(cell, gauge, branches.map(found -> found.of(cell)).orElse(List.of())))
            .toList(),
        new Row(Arrays.stream(start).mapToObj(u -> Decimals.toPlaces(u, START_PLACES)).toList()),
        gauge.sizes(),
        gauge.rate(),
        branches.map(Branches::all).orElse(List.of()).stream().map(Assembly::branch).toList());
  }

  private PolytopeCertificate.Cell cell(Cell cell, Gauge gauge, List<Integer> branches) {
    List<PolytopeCertificate.Edge> edges =
        IntStream.range(0, cell.exits.size())
            .mapToObj(
                k ->
                    new PolytopeCertificate.Edge(
                        cell.exits.get(k).into().index, gauge.gains().get(cell.index).get(k)))
            .toList();
    return new PolytopeCertificate.Cell(
        pieces.indexOf(cell.piece), rows(faces.get(cell.index)), edges, branches);
  }

  private static PolytopeCertificate.Branch branch(Branches.Branch branch) {
    return new PolytopeCertificate.Branch(
        branch.cell().index, rows(branch.faces()), branch.credit(), branch.next());
  }

  private static List<Row> rows(List<double[]> faces) {
    return faces.stream().map(Decimals::face).toList();
  }
}
