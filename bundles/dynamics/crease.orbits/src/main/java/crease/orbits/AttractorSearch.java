package crease.orbits;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The search behind {@link Attractors} and {@link NumericAttractors}, for either kind of orbit. */
final class AttractorSearch<T extends SettlingOrbit> {
  /**
   * The shorter patience that is tried first once some regular (non-chaotic) set has been found.
   */
  private static final int SECOND_LOOK = 256;

  /** An orbit that leaves after more steps than this was a long transient. */
  private static final int SHORT_TRANSIENT = 512;

  /** Transients vary in length, so chaos must last this many times as long as the longest seen. */
  private static final int OUTLASTING = 16;

  /** Confirming chaos is given up after this many times (patience + confirmation) steps. */
  private static final int MOST_OUTLASTING = 16;

  private final int starts;
  private final IntFunction<T> orbits;
  private final BiPredicate<T, T> alike;
  private final Attractors.Effort effort;
  private final List<T> met = new ArrayList<>();

  /** By fate, how many orbits were on no new set. There may be too many to keep. */
  private final Map<Orbit.Fate, Integer> passedOver = new EnumMap<>(Orbit.Fate.class);

  private int tried;
  private long longestTransient;

  /**
   * A search that has not begun.
   *
   * @param orbits makes the orbit of each start, in turn
   * @param alike whether two orbits seem to have settled on the same set
   */
  AttractorSearch(
      int starts, IntFunction<T> orbits, BiPredicate<T, T> alike, Attractors.Effort effort) {
    this.starts = starts;
    this.orbits = orbits;
    this.alike = alike;
    this.effort = effort;
  }

  /** An orbit that has not ended, on a set not met before; empty when the starts have run out. */
  Optional<T> next() {
    while (tried < starts) {
      T orbit = orbits.apply(tried++);
      settle(orbit);
      noteTransient(orbit);
      if (isNew(orbit) && isNew(confirm(orbit, effort.confirmation()))) {
        met.add(orbit);
        return Optional.of(orbit);
      }
      passedOver.merge(orbit.fate(), 1, Integer::sum);
    }
    return Optional.empty();
  }

  Stream<T> stream() {
    return Stream.generate(this::next).takeWhile(Optional::isPresent).map(Optional::get);
  }

  /** Follows the orbits of all the starts that are left. */
  void exhaust() {
    boolean more = true;
    while (more) {
      more = next().isPresent();
    }
  }

  /** Counts a further orbit among those met, if it settles on a new cycle. */
  void tryCycle(T orbit) {
    if (orbit.settle(effort.patience()) == Orbit.Fate.CYCLE && isNew(orbit)) {
      met.add(orbit);
    }
  }

  /**
   * One orbit for each set that was met. Chaos beside another attractor is often a transient that
   * ends there, and is confirmed for longer.
   */
  List<T> confirmed() {
    List<T> candidates = met();
    met.clear();
    for (T orbit : candidates) {
      if (isNew(confirm(orbit, candidates.size() > 1 ? 2 * effort.patience() : 0))) {
        met.add(orbit);
      }
    }
    return met();
  }

  List<T> met() {
    return List.copyOf(met);
  }

  int tried() {
    return tried;
  }

  int count(Orbit.Fate fate) {
    return passedOver.getOrDefault(fate, 0)
        + (int) met.stream().filter(orbit -> orbit.fate() == fate).count();
  }

  /**
   * Follows an orbit until its fate is clear. Recognising regular motion takes the full patience,
   * so an orbit that resembles a known regular set is taken as regular after a short run.
   */
  private void settle(T orbit) {
    List<T> regular = met.stream().filter(known -> known.fate() == Orbit.Fate.REGULAR).toList();
    if (regular.isEmpty()) {
      orbit.settle(effort.patience());
    } else if (orbit.settle(SECOND_LOOK) == Orbit.Fate.UNRESOLVED) {
      if (!orbit.hasSeemedChaotic()
          && regular.stream().anyMatch(known -> alike.test(orbit, known))) {
        orbit.overrule(Orbit.Fate.REGULAR);
      } else {
        orbit.follow(2 * SECOND_LOOK, effort.patience());
      }
    }
  }

  /** Follows a chaotic orbit until it has lived so many steps, and outlasted the transients. */
  private T confirm(T orbit, long least) {
    long most = (long) MOST_OUTLASTING * (effort.patience() + effort.confirmation());
    long wanted = Math.max(least, OUTLASTING * longestTransient);
    while (orbit.fate() == Orbit.Fate.CHAOTIC && orbit.steps() < Math.min(wanted, most)) {
      orbit.follow((int) Math.min(orbit.steps(), effort.patience()), effort.patience());
      noteTransient(orbit);
    }
    if (orbit.fate() == Orbit.Fate.CHAOTIC && wanted > most) {
      orbit.overrule(Orbit.Fate.UNRESOLVED);
    }
    return orbit;
  }

  private void noteTransient(T orbit) {
    boolean ended = orbit.hasEnded() || orbit.fate() == Orbit.Fate.CYCLE;
    if (ended && orbit.steps() > SHORT_TRANSIENT && orbit.hasSeemedChaotic()) {
      longestTransient = Math.max(longestTransient, orbit.steps());
    }
  }

  private boolean isNew(T orbit) {
    return !orbit.hasEnded() && met.stream().noneMatch(known -> alike.test(orbit, known));
  }
}
