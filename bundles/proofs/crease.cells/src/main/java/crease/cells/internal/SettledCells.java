package crease.cells.internal;

import crease.certificate.Cell;
import crease.exact.AffineMap;
import crease.exact.Point;
import crease.proof.CellBudgets;
import crease.proof.CellRegion;
import crease.proof.Findings;
import crease.proof.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of a trap that has settled, numbered breadth first from the seed's. */
final class SettledCells {
  private final RoundedMaps maps;
  private final List<GrowingCell> cells = new ArrayList<>();
  private final Map<GrowingCell, Integer> indices = new HashMap<>();

  SettledCells(GrowingCell first, RoundedMaps maps) {
    this.maps = maps;
    number(first);
    for (int i = 0; i < cells.size(); i++) {
      cells.get(i).successors().forEach(this::number);
    }
  }

  private void number(GrowingCell cell) {
    if (indices.putIfAbsent(cell, cells.size()) == null) {
      cells.add(cell);
    }
  }

  private int index(@Nullable GrowingCell cell) {
    return cell == null ? Cell.NONE : indices.getOrDefault(cell, Cell.NONE);
  }

  int size() {
    return cells.size();
  }

  String word(int cell) {
    return cells.get(cell).word();
  }

  IntStream successors(int cell) {
    return cells.get(cell).successors().stream().mapToInt(this::index);
  }

  /** The cells in the map's own coordinates, exactly. */
  CellRegion region() {
    AffineMap outward = maps.frame().outward();
    return new CellRegion(cells.stream().map(cell -> exact(cell, outward)).toList());
  }

  private Cell exact(GrowingCell cell, AffineMap outward) {
    double[] polygon = cell.polygon();
    List<Point> vertices = new ArrayList<>();
    for (int i = 0; i < polygon.length; i += 2) {
      vertices.add(outward.apply(Point.of((long) polygon[i], (long) polygon[i + 1])));
    }
    List<Integer> next =
        IntStream.range(0, maps.parts().size()).mapToObj(piece -> index(cell.next(piece))).toList();
    return new Cell(cell.piece(), vertices, next);
  }

  /** What a report says of them. */
  Findings findings() {
    return new Findings(Map.of(CellBudgets.CELLS, size()), () -> List.of(step()));
  }

  private Step step() {
    int shortest = cells.stream().mapToInt(cell -> cell.word().length()).min().orElse(0);
    int longest = cells.stream().mapToInt(cell -> cell.word().length()).max().orElse(0);
    return new Step(
        "Cells: convex polygons that map strictly into each other",
        true,
        List.of(
            "They were grown, in floating point, from an orbit that seems chaotic.",
            "There are %s, each for a history of the last %s pieces visited."
                .formatted(size(), longest > shortest ? shortest + " to " + longest : shortest)));
  }
}
