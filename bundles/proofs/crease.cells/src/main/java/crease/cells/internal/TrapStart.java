package crease.cells.internal;

import crease.orbits.Frame;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import java.util.List;
import java.util.Optional;

/**
 * Where a trap starts to grow: a point of an attractor, on a lattice a little finer than the
 * padding. The lattice's units are powers of ten, so that its points are short decimals.
 *
 * @param size of the attractor, in those units
 * @param padding a whole number of them, from 4 to 34: how far a cell is widened beyond an image
 * @param past a character for each of the last pieces visited, ending with that of the point
 */
record TrapStart(Frame lattice, Position point, double size, double padding, String past) {
  /** The size assumed for an attractor that is a single point. */
  private static final double SIZE_OF_A_POINT = 1e-4;

  /**
   * Follows an orbit for as many steps as its past must have; empty if it escapes meanwhile.
   *
   * @param padding relative to the attractor's size
   */
  static Optional<TrapStart> of(RoundedMap map, Orbit orbit, int remembered, double padding) {
    List<Position> points = orbit.points(remembered);
    if (points.size() < remembered) {
      return Optional.empty();
    }
    StringBuilder past = new StringBuilder();
    points.forEach(z -> past.append((char) map.piece(z.x(), z.y())));

    double size = orbit.fate() == Orbit.Fate.COLLAPSES ? SIZE_OF_A_POINT : orbit.size();
    Frame lattice = map.frame().withDecimalUnit(padding * size, 1);
    double scale = map.unit().over(lattice.xUnit()).toDouble();
    return Optional.of(
        new TrapStart(
            lattice,
            orbit.position().times(scale),
            size * scale,
            Math.ceil(padding * size * scale),
            past.toString()));
  }
}
