package crease.cells.internal;

import crease.model.MapEnclosure;
import crease.proof.CellBudgets;
import crease.proof.Findings;
import crease.proof.MatrixGraph;
import crease.proof.ProofOptions;
import crease.proof.TrapOutcome;
import crease.proof.TrapSearch;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Offers finer and finer regions about one attractor, and then about the next. */
final class CellSearch implements TrapSearch {
  private final MapEnclosure maps;
  private final ProofOptions options;
  private final CandidateOrbits candidates;
  private Optional<TrapRefinement> current;
  private int givenUp;
  private boolean leaked;

  /** Why the search failed: at the last attractor that had a trapping region, or else the first. */
  private Optional<String> failure = Optional.empty();

  CellSearch(MapEnclosure maps, ProofOptions options) {
    this.maps = maps;
    this.options = options;
    this.candidates = new CandidateOrbits(maps, options);
    this.current = nextAttractor();
  }

  @Override
  public Optional<TrapOutcome> next(Set<Integer> weakNodes) {
    while (current.isPresent()) {
      Optional<SettledCells> cells = current.get().next(weakNodes);
      if (cells.isPresent()) {
        return Optional.of(cells.get().found());
      }
      TrapRefinement ended = current.get();
      note(ended);
      current = nextAttractor().or(() -> again(ended));
    }
    String reason = failure.orElseGet(candidates::failure);
    return Optional.of(new TrapOutcome.Stopped(reason, Findings.NONE));
  }

  @Override
  public boolean losesArea() {
    return current.filter(TrapRefinement::losesArea).isPresent();
  }

  @Override
  public Optional<TrapOutcome.Found> abridged(Predicate<MatrixGraph> serves) {
    return current.flatMap(traps -> traps.abridged(serves)).map(SettledCells::found);
  }

  private void note(TrapRefinement ended) {
    if (ended.failure().isPresent()) {
      givenUp++;
      leaked |= !ended.hasTrapped();
      failure = failure.isEmpty() || ended.hasTrapped() ? ended.failure() : failure;
    }
  }

  private Optional<TrapRefinement> nextAttractor() {
    Fineness fineness = new Fineness(candidates.isBox(), leaked);
    return givenUp < options.get(CellBudgets.MAX_ATTRACTORS)
        ? candidates
            .next()
            .map(orbit -> new TrapRefinement(maps, candidates, orbit, options, fineness))
        : Optional.empty();
  }

  /** Retries an attractor from another point, since a trap's cells depend on where it starts. */
  private Optional<TrapRefinement> again(TrapRefinement ended) {
    return ended.wasStillRefining() && givenUp < options.get(CellBudgets.MAX_ATTRACTORS)
        ? Optional.of(ended.anew())
        : Optional.empty();
  }
}
