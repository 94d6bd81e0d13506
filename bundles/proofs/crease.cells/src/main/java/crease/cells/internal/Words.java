package crease.cells.internal;

import crease.proof.CellBudgets;
import crease.proof.Histories;
import crease.proof.ProofOptions;
import java.util.Set;

/** Decides which words grow longer, from one trap about an attractor to the next. */
final class Words {
  // All words are lengthened while a trap has few cells, and then only those of weak cells. Few is
  // a number, which is less where areas shrink, and in haste at most a share of max-cells.
  private static final int FEW_CELLS = 400;
  private static final int FEW_WHERE_AREAS_SHRINK = 200;
  private static final double FEW_SHARE = 0.2;

  /** With more pieces than this, the first words are single pieces. */
  private static final int MANY_PIECES = 64;

  // The second length of words, and twice the most cells that it gives a map of two pieces.
  private static final int SECOND_LENGTH = 4;
  private static final int ROOM_FOR_SECOND_LENGTH = 32;

  private final Histories histories;
  private final int longest;
  private final int mostCells;
  private final double fewCells;
  private final boolean hasty;
  private boolean canRetreat;
  private boolean retreated;
  private int lasting;

  /** A hasty search spares cells, and finds out whether weak cycles are {@link #lasting}. */
  Words(int pieces, boolean losesArea, boolean hasty, ProofOptions options) {
    this.hasty = hasty;
    this.histories = new Histories(pieces, MANY_PIECES);
    this.longest = options.get(CellBudgets.MAX_HISTORY);
    this.mostCells = options.get(CellBudgets.MAX_CELLS);
    this.fewCells =
        Math.min(
            losesArea ? FEW_WHERE_AREAS_SHRINK : FEW_CELLS, (hasty ? FEW_SHARE : 1) * mostCells);
    boolean roomy = pieces == 2 && longest >= SECOND_LENGTH && mostCells >= ROOM_FOR_SECOND_LENGTH;
    if (hasty && options.shortCertificate() && roomy) {
      // The shortest words seldom serve a box, and abridging saves many of the further cells.
      histories.lengthen();
    }
  }

  Histories histories() {
    return histories;
  }

  /** Lengthens words, and tells whether only those of the weak cells. */
  boolean refine(SettledCells cells, Set<Integer> weak) {
    int followed = hasty ? Math.min(longest, mostCells - cells.size()) : 0;
    WeakPaths paths = new WeakPaths(cells, weak, followed);
    lasting = paths.hasLastingCycle() ? lasting + 1 : 0;
    boolean changed = false;
    for (String word : paths.words()) {
      changed |= histories.remember(word.substring(0, Math.min(longest, word.length())));
    }
    canRetreat = changed && cells.size() <= fewCells && !retreated;
    if (!changed || canRetreat) {
      histories.lengthen();
    }
    return changed && !canRetreat;
  }

  /** How many regions in a row have had a weak cycle that no word along it removes. */
  int lasting() {
    return lasting;
  }

  /**
   * If lengthening all words made too many cells, lengthening those of weak cells may yet do.
   * Returns false if there is no such way back.
   */
  boolean retreat() {
    if (!canRetreat) {
      return false;
    }
    histories.shorten();
    canRetreat = false;
    retreated = true;
    return true;
  }
}
