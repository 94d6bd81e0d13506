package crease.polytopes.internal;

import org.jspecify.annotations.Nullable;

/**
 * The pieces by which a point has come, as a list that shares its start with others. It begins
 * along a real orbit, and may go on from cell to cell where no orbit does.
 */
final class Trail {
  static final Trail EMPTY = new Trail(null, ' ', 0);

  private final @Nullable Trail before;
  private final char symbol;

  /** How many of its last steps were taken by cells. */
  private final int beyondOrbit;

  private Trail(@Nullable Trail before, char symbol, int beyondOrbit) {
    this.before = before;
    this.symbol = symbol;
    this.beyondOrbit = beyondOrbit;
  }

  Trail alongOrbit(Domain domain) {
    return new Trail(this, domain.symbol, 0);
  }

  Trail throughCells(Domain domain) {
    return new Trail(this, domain.symbol, beyondOrbit + 1);
  }

  /** The word of its steps through cells, and of so many along the orbit before those. */
  String word(int alongOrbit) {
    StringBuilder backwards = new StringBuilder();
    Trail step = this;
    while (step.before != null && backwards.length() < beyondOrbit + alongOrbit) {
      backwards.append(step.symbol);
      step = step.before;
    }
    return backwards.reverse().toString();
  }
}
