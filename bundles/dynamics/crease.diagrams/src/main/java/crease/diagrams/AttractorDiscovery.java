package crease.diagrams;

import crease.diagrams.Dynamics.Limit;
import crease.diagrams.Dynamics.Run;
import crease.diagrams.KnownAttractors.Arrival;
import crease.orbits.Attractors;
import crease.orbits.Orbit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Discovers the attractors of a map from the orbits that reach no known one. What it finds depends
 * on the order in which it is given them, so one thread does that. Any may read its {@link #state}.
 */
final class AttractorDiscovery {
  private static final int KEPT = 40_000;

  /** Enough steps to see that an orbit repeats a word, from which its fate can be predicted. */
  private static final int SHORT_LOOK = 256;

  private static final Attractors.Effort LONG_LOOK = new Attractors.Effort(0, 65_536, 1 << 18);
  private static final int MOST_LONG_LOOKS = 200;

  private volatile Knowledge state;
  private int longLooks;

  /** All that the fate of an orbit depends on, unless it takes part in a discovery. */
  record Knowledge(KnownAttractors known, boolean mayLookLong) {
    /** The fate of an orbit; empty if it takes a long look, or reveals a new attractor. */
    OptionalInt fate(Arrival arrival) {
      if (arrival.fate() != Basins.UNRESOLVED) {
        return OptionalInt.of(arrival.fate());
      }
      Run glance = glance(known.map(), arrival.position());
      if (isPredicted(glance)) {
        return known.fateOf(glance, glance.limit(KEPT));
      }
      return mayLookLong ? OptionalInt.empty() : OptionalInt.of(Basins.UNRESOLVED);
    }
  }

  AttractorDiscovery(Dynamics map) {
    state = new Knowledge(KnownAttractors.none(map), true);
  }

  Knowledge state() {
    return state;
  }

  /** The fate of an orbit for which the present {@link Knowledge#fate} is empty. */
  int identify(double[] position) {
    Dynamics map = state.known().map();
    Run glance = glance(map, position);
    if (isPredicted(glance)) {
      return indexOf(glance);
    }
    if (++longLooks == MOST_LONG_LOOKS) {
      state = new Knowledge(state.known(), false);
    }
    Dynamics.Search search = map.search(List.of(glance.position()), LONG_LOOK, 0);
    return search
        .found()
        .findFirst()
        .map(run -> run.orbit().fate() == Orbit.Fate.UNRESOLVED ? Basins.UNRESOLVED : indexOf(run))
        .orElseGet(() -> search.exit().get().isPresent() ? Basins.UNDEFINED : Basins.DIVERGED);
  }

  private int indexOf(Run settled) {
    KnownAttractors known = state.known();
    Optional<Limit> limit = settled.limit(KEPT);
    OptionalInt fate = known.fateOf(settled, limit);
    if (fate.isPresent()) {
      return fate.getAsInt();
    }
    state = new Knowledge(known.plus(limit.orElseThrow()), state.mayLookLong());
    return known.limits().size();
  }

  private static Run glance(Dynamics map, double[] position) {
    Run glance = map.run(position);
    glance.orbit().settle(SHORT_LOOK);
    return glance;
  }

  private static boolean isPredicted(Run glance) {
    return glance.orbit().fate() == Orbit.Fate.CYCLE || glance.orbit().hasEnded();
  }
}
