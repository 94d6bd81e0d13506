package crease.cells.internal;

import crease.model.MapEnclosure;
import crease.proof.CellBudgets;
import crease.proof.CellRegion;
import crease.proof.Findings;
import crease.proof.Step;
import crease.proof.TrapOutcome;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Makes a trap short enough to print: first fewer cells, then fewer vertices and digits. It takes
 * far longer than an {@link Abridgement}, and may give the graph new paths.
 */
final class ShortTrap {
  /**
   * How far cells may grow for the sake of short vertices, relative to the trap's size. Large cells
   * repay their cuts later, so they are held closer if they do not serve.
   */
  private static final double[] REACHES = {1, 1e-2, 1e-4};

  /** Rounding moves an edge out by at most this share of the trap's size. */
  private static final double WIDEST_ROUNDING = 0.02;

  private ShortTrap() {}

  static TrapOutcome.Found of(MapEnclosure maps, CellRegion region, Predicate<CellRegion> serves) {
    SettledCells few =
        FewCells.of(DecimalLattice.cells(maps, region), cells -> serves.test(cells.region()));
    double size = few.bounds().size();
    for (double reach : REACHES) {
      double widest = Math.min(WIDEST_ROUNDING, reach / 2) * size;
      SettledCells coarse = Abridgement.coarsened(few, widest, DecimalLattice.LEAST_PADDING);
      CellRegion shorter = VertexAnnealing.of(coarse, reach * size).region();
      if (serves.test(shorter)) {
        return found(shorter);
      }
    }
    return found(few.size() < region.cells().size() ? few.region() : region);
  }

  private static TrapOutcome.Found found(CellRegion region) {
    int cells = region.cells().size();
    int vertices = region.cells().stream().mapToInt(cell -> cell.polygon().size()).sum();
    List<String> lines =
        List.of(
            "They were grown, in floating point, from an orbit that seems chaotic.",
            "Merged and rounded, there are %s, with %s vertices in all."
                .formatted(cells, vertices));
    return new TrapOutcome.Found(
        region,
        new Findings(
            Map.of(CellBudgets.CELLS, cells),
            () -> List.of(new Step(SettledCells.TITLE, true, lines))));
  }
}
