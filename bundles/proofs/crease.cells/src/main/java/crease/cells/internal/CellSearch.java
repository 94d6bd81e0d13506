package crease.cells.internal;

import crease.model.MapEnclosure;
import crease.proof.Findings;
import crease.proof.ProofOptions;
import crease.proof.TrapOutcome;
import crease.proof.TrapSearch;
import java.util.Optional;
import java.util.Set;

/** Offers finer and finer regions about one attractor, and then about the next. */
final class CellSearch implements TrapSearch {
  private final MapEnclosure maps;
  private final ProofOptions options;
  private final Seeds seeds;
  private Optional<Refinement> current;
  private int givenUp;

  /** That of the last attractor to have had a region, or else that of the first. */
  private Optional<String> failure = Optional.empty();

  CellSearch(MapEnclosure maps, ProofOptions options) {
    this.maps = maps;
    this.options = options;
    this.seeds = new Seeds(maps, options);
    this.current = nextAttractor();
  }

  @Override
  public Optional<TrapOutcome> next(Set<Integer> weakNodes) {
    while (current.isPresent()) {
      Optional<SettledCells> cells = current.get().next(weakNodes);
      if (cells.isPresent()) {
        return Optional.of(new TrapOutcome.Found(cells.get().region(), cells.get().findings()));
      }
      Refinement ended = current.get();
      note(ended);
      current = nextAttractor().or(() -> again(ended));
    }
    String reason = failure.orElseGet(seeds::failure);
    return Optional.of(new TrapOutcome.Stopped(reason, Findings.NONE));
  }

  private void note(Refinement ended) {
    if (ended.failure().isPresent()) {
      givenUp++;
      failure = failure.isEmpty() || ended.hasTrapped() ? ended.failure() : failure;
    }
  }

  private Optional<Refinement> nextAttractor() {
    return givenUp < options.get(CellStrategy.MAX_ATTRACTORS)
        ? seeds.next().map(orbit -> new Refinement(maps, seeds.map(), orbit, options))
        : Optional.empty();
  }

  /**
   * Where a trap starts decides its hulls, so a hard attractor may yield to another point of it.
   */
  private Optional<Refinement> again(Refinement ended) {
    return ended.wasStillRefining() && givenUp < options.get(CellStrategy.MAX_ATTRACTORS)
        ? Optional.of(ended.anew())
        : Optional.empty();
  }
}
