package crease.cells.internal;

import crease.model.MapEnclosure;
import crease.options.Option;
import crease.orbits.Orbit;
import crease.proof.CellBudgets;
import crease.proof.MatrixGraph;
import crease.proof.ProofOptions;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Ever finer traps about one attractor. A trap is grown afresh, or else the last one is
 * <em>extended</em> by cells for a few longer words, which is quicker but leaves it less tight.
 */
final class TrapRefinement {
  // A trap is extended so many times in a row, or once if it is small. That counts as no region.
  private static final int MOST_EXTENSIONS = 2;
  private static final int SMALL_TRAP = 100;

  // Halving a box is a cheaper cure than a long search. So a quick search gives one up once a
  // region has this share of max-cells, or a weak cycle has lasted for this share of max-regions.
  private static final double NEARLY_FULL = 2.0 / 3;
  private static final double LONG_LASTING = 0.25;

  private static final int CONFIRMING_STEPS = 256;
  private static final int MOST_CONFIRMING_STEPS = 32_768;

  private final MapEnclosure maps;
  private final CandidateOrbits candidates;
  private final Orbit orbit;
  private final ProofOptions options;
  private final Fineness fineness;
  private final Words words;
  private final boolean losesArea;

  /** Whether this is a quick search of a box, about a thin attractor. Others need more patience. */
  private final boolean hasty;

  private @Nullable RoundedMaps rounded;
  private @Nullable SettledCells last;
  private @Nullable Trap lastTrap;
  private int regions;
  private int extensions;
  private Optional<String> failure = Optional.empty();

  /** Traps for a family of maps, grown about one of its candidate orbits. */
  TrapRefinement(
      MapEnclosure maps,
      CandidateOrbits candidates,
      Orbit orbit,
      ProofOptions options,
      Fineness fineness) {
    this.maps = maps;
    this.candidates = candidates;
    this.orbit = orbit;
    this.options = options;
    this.fineness = fineness;
    this.losesArea = candidates.losesArea(orbit);
    this.hasty = candidates.isBox() && losesArea && !options.refine();
    this.words = new Words(maps.parts().size(), losesArea, hasty, options);
  }

  /**
   * The next trap that settles; empty after a {@link #failure}, or if the chaos was a transient.
   */
  Optional<SettledCells> next(Set<Integer> weak) {
    boolean mayExtend = last != null && refine(last, weak);
    while (withinBudget()) {
      Optional<Trap> trap = mayExtend ? extended().or(this::fresh) : fresh();
      mayExtend = false;
      if (trap.isEmpty()) {
        break;
      }
      switch (trap.get().grow(options.get(CellBudgets.MAX_CELLS), !hasTrapped())) {
        case SETTLED -> {
          lastTrap = trap.get();
          last = lastTrap.settled();
          return Optional.of(last);
        }
        case ESCAPED -> tighten(trap.get());
        case TOO_MANY_CELLS -> retreat();
      }
    }
    return Optional.empty();
  }

  /** The same search, from the point that the orbit has come to. */
  TrapRefinement anew() {
    return new TrapRefinement(maps, candidates, orbit, options, fineness.anew());
  }

  /** A shorter form of the trap that has just settled, whose graph is still good enough. */
  Optional<SettledCells> abridged(Predicate<MatrixGraph> serves) {
    return last == null || lastTrap == null
        ? Optional.empty()
        : Optional.of(
            Abridgement.of(last, lastTrap.start(), cells -> serves.test(cells.graph(maps))));
  }

  /** Whether areas seem to shrink along the orbit. */
  boolean losesArea() {
    return losesArea;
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

  /** Lengthens words, and tells whether only those of the weak cells. */
  private boolean refine(SettledCells cells, Set<Integer> weak) {
    if (hasty && cells.size() > NEARLY_FULL * options.get(CellBudgets.MAX_CELLS)) {
      spend(CellBudgets.MAX_CELLS);
      return false;
    }
    boolean onlyWeak = words.refine(cells, weak);
    if (words.lasting() >= Math.max(2, LONG_LASTING * options.get(CellBudgets.MAX_REGIONS))) {
      giveUp("that is rid of a weak cycle (try a smaller box)");
    }
    return onlyWeak;
  }

  private Optional<Trap> extended() {
    if (last == null || lastTrap == null) {
      return Optional.empty();
    }
    boolean small = last.size() <= SMALL_TRAP;
    if (extensions >= (small ? 1 : MOST_EXTENSIONS)) {
      return Optional.empty();
    }
    extensions++;
    lastTrap.relink(last);
    return Optional.of(lastTrap);
  }

  /**
   * The more regions have been tried, the longer the orbit is followed first; empty if its chaos
   * turns out to be a transient.
   */
  private Optional<Trap> fresh() {
    if (regions > 0) {
      long steps = Math.min(MOST_CONFIRMING_STEPS, (long) CONFIRMING_STEPS * regions * regions);
      orbit.follow((int) steps, CandidateOrbits.PATIENCE);
    }
    if (!CandidateOrbits.isWorthTrapping(orbit)) {
      return Optional.empty();
    }
    double padding = fineness.padding(regions++, losesArea);
    extensions = 0;
    return TrapStart.of(candidates.map(), orbit, words.histories().longest(), padding)
        .map(start -> new Trap(rounded(start), start, words.histories(), fineness.looseness()));
  }

  private RoundedMaps rounded(TrapStart start) {
    if (rounded == null || !rounded.frame().equals(start.lattice())) {
      rounded = RoundedMaps.of(maps, start.lattice());
    }
    return rounded;
  }

  private void retreat() {
    if (!words.retreat()) {
      spend(CellBudgets.MAX_CELLS);
    }
  }

  /** A trap that escaped gets longer words if it has few cells, and else tighter hulls. */
  private void tighten(Trap escaped) {
    if (escaped.size() <= Trap.FEW_CELLS) {
      words.histories().lengthen();
    } else if (!fineness.tighten(hasTrapped(), hasty)) {
      giveUp("about the orbit" + (candidates.isBox() ? " (try a smaller box)" : ""));
    }
  }

  private boolean withinBudget() {
    if (words.histories().length() > options.get(CellBudgets.MAX_HISTORY)) {
      spend(CellBudgets.MAX_HISTORY);
    } else if (regions >= options.get(CellBudgets.MAX_REGIONS)) {
      spend(CellBudgets.MAX_REGIONS);
    }
    return failure.isEmpty();
  }

  private void spend(Option<Integer> budget) {
    giveUp("within --" + budget.name() + " " + options.get(budget));
  }

  private void giveUp(String how) {
    String sought = hasTrapped() ? "no finer region" : "no trapping region";
    failure = failure.or(() -> Optional.of(sought + " was found " + how));
  }
}
