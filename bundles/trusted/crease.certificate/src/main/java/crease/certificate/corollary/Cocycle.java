package crease.certificate.corollary;

import java.util.List;
import java.util.function.IntFunction;

/** A graph with some matrices for each cell. A path takes one of them whenever it leaves a cell. */
record Cocycle(CellGraph graph, IntFunction<List<RangeMatrix>> byCell) {
  List<RangeMatrix> matrices(int cell) {
    return byCell.apply(cell);
  }

  /** How many entries the matrices have, counted once for each edge. */
  long entries() {
    long entries = 0;
    for (int cell : graph.cells()) {
      long n = matrices(cell).get(0).size();
      entries += n * n * matrices(cell).size() * graph.next(cell).size();
    }
    return entries;
  }

  /** Its paths run backwards and have the transposed products, so they grow just as fast. */
  Cocycle transposed() {
    return new Cocycle(
        graph.reversed(), cell -> matrices(cell).stream().map(RangeMatrix::transposed).toList());
  }
}
