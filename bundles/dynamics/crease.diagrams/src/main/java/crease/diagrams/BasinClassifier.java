package crease.diagrams;

import crease.base.Interruption;
import crease.orbits.Attractors;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.Tail;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Finds which attractor each starting point leads to, discovering the attractors as it goes. An
 * orbit belongs to one once it has stayed in its {@link VisitedCells} for a while. One that belongs
 * to none goes to the attractor finder, and may reveal another.
 */
final class BasinClassifier {
  private static final int STAY = 64;
  private static final int KEPT = 40_000;
  private static final int STEPS_BETWEEN_POLLS = 1 << 16;

  /** Enough steps to see that an orbit repeats a word, from which its fate can be predicted. */
  private static final int SHORT_LOOK = 256;

  private static final Attractors.Effort LONG_LOOK = new Attractors.Effort(0, 65_536, 1 << 18);
  private static final int MOST_LONG_LOOKS = 200;

  /** Transients may take this many times the steps that are allowed for all the starts. */
  private static final int TRANSIENT_SHARE = 2;

  private final RoundedMap map;
  private final int steps;
  private final List<Tail> tails = new ArrayList<>();
  private final List<VisitedCells> visited = new ArrayList<>();
  private int longLooks;

  // Where the last orbit that was followed has come to.
  private double x;
  private double y;

  /** The orbit of one start, which has no fate yet. */
  private record PendingOrbit(int index, Position position) {}

  BasinClassifier(RoundedMap map, int steps) {
    this.map = map;
    this.steps = steps;
  }

  /** The attractors that have been met, in that order. */
  List<Tail> tails() {
    return List.copyOf(tails);
  }

  /**
   * For each start an index into {@link #tails}, {@link Basins#DIVERGED} or {@link
   * Basins#UNRESOLVED}.
   */
  byte[] fates(int count, IntFunction<Position> starts) {
    byte[] fates = new byte[count];
    List<PendingOrbit> pending = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      int fate = follow(starts.apply(index), steps);
      fates[index] = (byte) (fate == Basins.UNRESOLVED ? identify() : fate);
      if (fates[index] == Basins.UNRESOLVED) {
        pending.add(new PendingOrbit(index, new Position(x, y)));
      }
    }
    // At the limit on attractors, most pending orbits are on unlisted ones: more steps won't help.
    if (tails.size() < Basins.MOST_ATTRACTORS) {
      finish(pending, fates);
    }
    return fates;
  }

  /** Continues all pending orbits equally, doubling the steps each round while the budget lasts. */
  private void finish(List<PendingOrbit> first, byte[] fates) {
    long allowed = (long) TRANSIENT_SHARE * fates.length * steps;
    List<PendingOrbit> pending = first;
    for (long more = steps; !pending.isEmpty() && more * pending.size() <= allowed; more *= 2) {
      allowed -= more * pending.size();
      List<PendingOrbit> left = new ArrayList<>();
      for (PendingOrbit orbit : pending) {
        fates[orbit.index] = (byte) follow(orbit.position, more);
        if (fates[orbit.index] == Basins.UNRESOLVED) {
          left.add(new PendingOrbit(orbit.index, new Position(x, y)));
        }
      }
      pending = left;
    }
  }

  /** The fate of an orbit that escapes or reaches a known attractor within so many steps. */
  private int follow(Position start, long count) {
    x = start.x();
    y = start.y();
    int[] stays = new int[visited.size()];
    for (long n = 0; n < count + STAY; n++) {
      if (n % STEPS_BETWEEN_POLLS == 0) {
        Interruption.check();
      }
      int piece = map.piece(x, y);
      double next = map.nextX(piece, x, y);
      y = map.nextY(piece, x, y);
      x = next;
      if (RoundedMap.escaped(x, y)) {
        return Basins.DIVERGED;
      }
      for (int k = 0; k < stays.length; k++) {
        stays[k] = visited.get(k).holds(x, y) ? stays[k] + 1 : 0;
        if (stays[k] == STAY) {
          return k;
        }
      }
    }
    return Basins.UNRESOLVED;
  }

  /** The fate of the orbit last followed, found by a longer look that may add a new attractor. */
  private int identify() {
    Orbit glance = new Orbit(map, new Position(x, y), 0);
    Orbit.Fate fate = glance.settle(SHORT_LOOK);
    if (fate == Orbit.Fate.CYCLE || fate == Orbit.Fate.ESCAPES) {
      return indexOf(glance);
    }
    if (longLooks == MOST_LONG_LOOKS) {
      return Basins.UNRESOLVED;
    }
    longLooks++;
    return new Attractors(map, List.of(glance.position()), LONG_LOOK, 0)
        .next()
        .map(orbit -> orbit.fate() == Orbit.Fate.UNRESOLVED ? Basins.UNRESOLVED : indexOf(orbit))
        .orElse(Basins.DIVERGED);
  }

  private int indexOf(Orbit settled) {
    Optional<Tail> tail = Tail.of(settled, KEPT);
    if (tail.isEmpty()) {
      return Basins.DIVERGED;
    }
    for (int k = 0; k < visited.size(); k++) {
      if (visited.get(k).holdsMost(tail.get().points())) {
        return k;
      }
    }
    if (tails.size() == Basins.MOST_ATTRACTORS) {
      return Basins.UNRESOLVED;
    }
    tails.add(tail.get());
    visited.add(new VisitedCells(tail.get().points()));
    return tails.size() - 1;
  }
}
