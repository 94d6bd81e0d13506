package crease.proof;

import crease.certificate.Cell;
import crease.certificate.Certificate;
import crease.exact.Matrix;
import crease.model.MapEnclosure;
import java.util.ArrayList;
import java.util.List;

/**
 * The claim that some cells map strictly into each other, as in a {@link Certificate}. It covers
 * every orbit, whichever piece is taken on a border, and may serve a whole box of maps.
 */
public record CellRegion(List<Cell> cells) implements Region {
  public CellRegion {
    cells = List.copyOf(cells);
  }

  /** A node for each cell, and an edge to each cell that it names. */
  @Override
  public MatrixGraph graph(MapEnclosure maps) {
    Cell.checkIndices(cells, maps.parts().size());
    List<List<Matrix>> matrices = maps.parts().stream().map(MapEnclosure.Part::matrices).toList();
    List<MatrixGraph.Edge> edges = new ArrayList<>();
    for (int from = 0; from < cells.size(); from++) {
      int piece = cells.get(from).piece();
      String label = maps.parts().get(piece).name();
      for (int to : cells.get(from).next()) {
        if (to != Cell.NONE) {
          edges.add(new MatrixGraph.Edge(from, to, label, 1, matrices.get(piece)));
        }
      }
    }
    return new MatrixGraph(cells.size(), edges);
  }
}
