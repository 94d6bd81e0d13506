package crease.cover;

import crease.base.Interruption;
import crease.model.ParameterBox;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the cells of a picture that lie outside a region. A proved box may reach over the region's
 * edge, so the covering's own boxes would not show that edge.
 */
final class Exterior {
  /** Halving stops at so many undecided boxes, as where a condition is undefined. */
  private static final int MOST_UNSURE = 20_000;

  private Exterior() {}

  /** Cells that are shown to hold no point of the region. */
  static BitSet of(Region region, Cells cells) {
    BitSet outside = new BitSet();
    List<String> sides = cells.shown().stream().filter(region.parameters()::contains).toList();
    int halvings = sides.size() * Integer.numberOfTrailingZeros(cells.width());
    List<ParameterBox> unsure = List.of(cells.whole());
    for (int level = 0; level < halvings && unsure.size() < MOST_UNSURE; level++) {
      String name = sides.get(level % sides.size());
      List<ParameterBox> next = new ArrayList<>();
      for (ParameterBox half : unsure.stream().flatMap(box -> box.halves(name).stream()).toList()) {
        Interruption.check();
        Region.Side side = region.side(half);
        if (side == Region.Side.OUTSIDE) {
          cells.under(half, (cell, share) -> outside.set(cell));
        } else if (side == Region.Side.UNSURE) {
          next.add(half);
        }
      }
      unsure = next;
    }
    return outside;
  }
}
