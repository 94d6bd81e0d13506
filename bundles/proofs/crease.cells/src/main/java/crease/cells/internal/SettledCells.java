package crease.cells.internal;

import crease.certificate.Cell;
import crease.exact.AffineMap;
import crease.exact.Point;
import crease.model.MapEnclosure;
import crease.proof.CellBudgets;
import crease.proof.CellRegion;
import crease.proof.Findings;
import crease.proof.MatrixGraph;
import crease.proof.Step;
import crease.proof.TrapOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells of a trap that has settled, numbered breadth first from the seed's. */
final class SettledCells {
  static final String TITLE = "Cells: convex polygons that map strictly into each other";

  private final RoundedMaps maps;
  private final List<GrowingCell> cells = new ArrayList<>();

  SettledCells(GrowingCell first, RoundedMaps maps) {
    this.maps = maps;
    number(first);
    for (int i = 0; i < cells.size(); i++) {
      cells.get(i).successors().forEach(this::number);
    }
  }

  private void number(GrowingCell cell) {
    if (cell.index < 0) {
      cell.index = cells.size();
      cells.add(cell);
    }
  }

  private static int index(@Nullable GrowingCell cell) {
    return cell == null ? Cell.NONE : cell.index;
  }

  List<GrowingCell> cells() {
    return cells;
  }

  RoundedMaps maps() {
    return maps;
  }

  int pieces() {
    return maps.parts().size();
  }

  int size() {
    return cells.size();
  }

  Bounds bounds() {
    return cells.stream().map(GrowingCell::bounds).reduce(Bounds::with).orElseThrow();
  }

  TrapOutcome.Found found() {
    return new TrapOutcome.Found(region(), findings());
  }

  /** The cells in the map's own coordinates, exactly. */
  CellRegion region() {
    AffineMap outward = maps.frame().outward();
    return new CellRegion(cells.stream().map(cell -> exact(cell, cell.vertices(outward))).toList());
  }

  /** The graph of the region, which needs no vertices. */
  MatrixGraph graph(MapEnclosure exact) {
    return new CellRegion(cells.stream().map(cell -> exact(cell, List.of())).toList()).graph(exact);
  }

  private Cell exact(GrowingCell cell, List<Point> vertices) {
    List<Integer> next = new ArrayList<>();
    for (int piece = 0; piece < maps.parts().size(); piece++) {
      next.add(index(cell.next(piece)));
    }
    return new Cell(cell.piece(), vertices, next);
  }

  /** What a report says of them. */
  private Findings findings() {
    return new Findings(Map.of(CellBudgets.CELLS, size()), () -> List.of(step()));
  }

  private Step step() {
    int shortest = cells.stream().mapToInt(cell -> cell.word().length()).min().orElse(0);
    int longest = cells.stream().mapToInt(cell -> cell.word().length()).max().orElse(0);
    return new Step(
        TITLE,
        true,
        List.of(
            "They were grown, in floating point, from an orbit that seems chaotic.",
            "There are %s, each for a history of the last %s pieces visited."
                .formatted(size(), longest > shortest ? shortest + " to " + longest : shortest)));
  }
}
