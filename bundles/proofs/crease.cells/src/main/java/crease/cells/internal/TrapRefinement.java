package crease.cells.internal;

import crease.model.MapEnclosure;
import crease.options.Option;
import crease.orbits.Orbit;
import crease.orbits.RoundedMap;
import crease.proof.CellBudgets;
import crease.proof.Histories;
import crease.proof.ProofOptions;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ever finer traps about one attractor. */
final class TrapRefinement {
  /** Up to this many cells, all words are lengthened; beyond it, only those of weak cells. */
  private static final int FEW_CELLS = 400;

  /**
   * A trap that escapes gets longer words if it has at most this many cells, else tighter hulls.
   */
  private static final int FEW_ESCAPED = 30;

  private static final double LOOSEST = 1.0 / 32;

  /** If hulls this tight escape, the attractor itself most likely leaks, however slowly. */
  private static final double TIGHTEST = 1.0 / 512;

  /** The tightest hulls to try once some trap has settled, which shows that there is no leak. */
  private static final double TIGHTEST_ONCE_TRAPPED = 1.0 / 8192;

  /** With more pieces than this, the first words are single pieces. */
  private static final int MANY_PIECES = 64;

  private static final int CONFIRMING_STEPS = 256;
  private static final int MOST_CONFIRMING_STEPS = 32_768;

  private final MapEnclosure maps;
  private final RoundedMap middle;
  private final Orbit orbit;
  private final ProofOptions options;
  private final Histories histories;
  private double looseness = Double.POSITIVE_INFINITY;
  private @Nullable SettledCells last;
  private int regions;
  private boolean canRetreat;
  private boolean retreated;
  private Optional<String> failure = Optional.empty();

  /** Traps for a family of maps, grown about an orbit of their mean, {@code middle}. */
  TrapRefinement(MapEnclosure maps, RoundedMap middle, Orbit orbit, ProofOptions options) {
    this.maps = maps;
    this.histories = new Histories(maps.parts().size(), MANY_PIECES);
    this.middle = middle;
    this.orbit = orbit;
    this.options = options;
  }

  /**
   * The next trap that settles; empty after a {@link #failure}, or if the chaos was a transient.
   */
  Optional<SettledCells> next(Set<Integer> weak) {
    if (last != null) {
      refine(last, weak);
    }
    while (withinBudget()) {
      Optional<TrapStart> seed = nextStart();
      if (seed.isEmpty()) {
        break;
      }
      Trap trap = new Trap(maps, seed.get(), histories, looseness);
      regions++;
      switch (trap.grow(options.get(CellBudgets.MAX_CELLS))) {
        case SETTLED -> {
          last = trap.settled();
          return Optional.of(last);
        }
        case ESCAPED -> tighten(trap);
        case TOO_MANY_CELLS -> retreat();
      }
    }
    return Optional.empty();
  }

  /** The same search, from the point that the orbit has come to. */
  TrapRefinement anew() {
    return new TrapRefinement(maps, middle, orbit, options);
  }

  /** Why the search gave up on this attractor, if it did. */
  Optional<String> failure() {
    return failure;
  }

  /** Whether some trap settled, and the search then gave up on reaching max-regions. */
  boolean wasStillRefining() {
    return hasTrapped() && failure.isPresent() && regions >= options.get(CellBudgets.MAX_REGIONS);
  }

  /** Whether some trap has settled. */
  boolean hasTrapped() {
    return last != null;
  }

  private void refine(SettledCells cells, Set<Integer> weak) {
    int most = options.get(CellBudgets.MAX_HISTORY);
    boolean changed = false;
    for (String word : WeakPaths.words(cells, weak)) {
      changed |= histories.remember(word.substring(0, Math.min(most, word.length())));
    }
    canRetreat = changed && !retreated && cells.size() <= FEW_CELLS;
    if (!changed || canRetreat) {
      histories.lengthen();
    }
  }

  /** If lengthening all words made too many cells, lengthening those of weak cells may yet do. */
  private void retreat() {
    if (canRetreat) {
      histories.shorten();
      canRetreat = false;
      retreated = true;
    } else {
      spend(CellBudgets.MAX_CELLS);
    }
  }

  private void tighten(Trap escaped) {
    if (escaped.size() <= FEW_ESCAPED) {
      histories.lengthen();
    } else if (looseness > (last == null ? TIGHTEST : TIGHTEST_ONCE_TRAPPED)) {
      looseness = Math.min(LOOSEST, looseness / 4);
    } else {
      String mend = CandidateOrbits.isBox(maps) ? " (try a smaller box)" : "";
      failure = Optional.of(sought() + " was found about the orbit" + mend);
    }
  }

  private boolean withinBudget() {
    if (histories.length() > options.get(CellBudgets.MAX_HISTORY)) {
      spend(CellBudgets.MAX_HISTORY);
    } else if (regions >= options.get(CellBudgets.MAX_REGIONS)) {
      spend(CellBudgets.MAX_REGIONS);
    }
    return failure.isEmpty();
  }

  private void spend(Option<Integer> budget) {
    String spent = " was found within --" + budget.name() + " " + options.get(budget);
    failure = failure.or(() -> Optional.of(sought() + spent));
  }

  private String sought() {
    return last == null ? "no trapping region" : "no finer region";
  }

  /**
   * Where the next trap starts. The more regions have been tried, the longer the orbit is followed
   * first; empty if its chaos turns out to be a transient.
   */
  private Optional<TrapStart> nextStart() {
    if (regions > 0) {
      long steps = Math.min(MOST_CONFIRMING_STEPS, (long) CONFIRMING_STEPS * regions * regions);
      orbit.follow((int) steps, CandidateOrbits.PATIENCE);
    }
    return CandidateOrbits.isWorthTrapping(orbit)
        ? TrapStart.of(middle, orbit, histories.longest())
        : Optional.empty();
  }
}
