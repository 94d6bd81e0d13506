package crease.polytopes.internal;

import crease.certificate.polytope.Piece;
import crease.exact.Rational;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The shares that the sides of a border get of what it cuts from a cell's image. They are equal,
 * until an orbit is seen to come back to one side again and again, as at a fixed point on the
 * border.
 */
final class Shares {
  /** Each time that a side is favoured, the share of the other is multiplied by this. */
  private static final Rational SHRINKING = Rational.of(1, 5);

  private static final Rational HALF = Rational.of(1, 2);

  /** The side that is taken where a border cuts a cell's image. */
  record Cut(Cell cell, Piece.Side side) {}

  /** For some cells and borders, the share of the side above. */
  private final Map<Cell, Map<Integer, Rational>> above = new HashMap<>();

  /** Those of a cell that are not equal, as a certificate lists them. */
  Map<Integer, Rational> of(Cell cell) {
    return above.getOrDefault(cell, Map.of());
  }

  Rational of(Cut cut) {
    return onSide(cut.side(), of(cut.cell()).getOrDefault(cut.side().border(), HALF));
  }

  /**
   * Gives more to the sides that one path takes repeatedly; false if there are none, or the other
   * side of one has been favoured.
   */
  boolean favour(List<Cut> path) {
    List<Cut> repeated =
        path.stream().filter(cut -> Collections.frequency(path, cut) > 1).distinct().toList();
    for (Cut cut : repeated) {
      if (of(cut).isBelow(HALF)) {
        return false;
      }
      Rational share = Rational.ONE.minus(Rational.ONE.minus(of(cut)).times(SHRINKING));
      above
          .computeIfAbsent(cut.cell(), first -> new HashMap<>())
          .put(cut.side().border(), onSide(cut.side(), share));
    }
    return !repeated.isEmpty();
  }

  /** Turns the share of the side above into that of this side, and back. */
  private static Rational onSide(Piece.Side side, Rational share) {
    return side.above() ? share : Rational.ONE.minus(share);
  }
}
