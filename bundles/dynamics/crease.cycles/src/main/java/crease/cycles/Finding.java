package crease.cycles;

import java.util.Optional;

/** What one word adds to a {@link CycleList}. A degenerate word may have just one cycle. */
record Finding(
    Optional<PeriodicOrbit> cycle,
    Optional<DegenerateWord> degenerate,
    Optional<UndecidedWord> undecided) {
  static Finding of(PeriodicOrbit cycle) {
    return new Finding(Optional.of(cycle), Optional.empty(), Optional.empty());
  }

  static Finding of(DegenerateWord word) {
    return new Finding(
        word.example().filter(cycle -> word.dimension() == 0), Optional.of(word), Optional.empty());
  }

  static Finding of(UndecidedWord word) {
    return new Finding(Optional.empty(), Optional.empty(), Optional.of(word));
  }
}
