package crease.orbits;

import crease.exact.Point;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds attractors: it follows orbits from several generic starts, and gives one orbit for each set
 * on which some settle. Give it a {@link RoundedMap#fitted} map. What it finds is an estimate, and
 * depends on its arguments alone. Not for several threads at once.
 */
public final class Attractors {
  /**
   * How hard to look.
   *
   * @param starts how many orbits to follow, besides those from hints
   * @param patience the most steps in one stretch of an orbit, after which an unclear fate is left
   *     unresolved
   * @param confirmation for how many steps an orbit that seems chaotic must stay so
   */
  public record Effort(int starts, int patience, int confirmation) {
    /** For each point of a sweep or sample of a box: some tens of microseconds. */
    public static final Effort GLANCE = new Effort(10, 8192, 0);

    /** For each row of a table: about a millisecond. */
    public static final Effort QUICK = new Effort(24, 32_768, 0);

    /** For one report or figure. */
    public static final Effort THOROUGH = new Effort(64, 65_536, 1 << 19);
  }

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

  private final RoundedMap map;
  private final Effort effort;
  private final Iterator<Position> starts;
  private final List<Orbit> met = new ArrayList<>();

  /** By fate, how many orbits were on no new set. There may be too many to keep. */
  private final Map<Orbit.Fate, Integer> passedOver = new EnumMap<>(Orbit.Fate.class);

  private final long seed;
  private List<int[]> shortWords = List.of();
  private int tried;
  private long longestTransient;

  /**
   * A search that has not begun.
   *
   * @param hints starts to try first
   * @param seed searches with different seeds follow different orbits of a chaotic attractor
   */
  public Attractors(RoundedMap map, List<Position> hints, Effort effort, long seed) {
    this.map = map;
    this.effort = effort;
    this.starts = StartingPoints.generic(map, hints, effort.starts()).iterator();
    this.seed = seed;
  }

  /** A search whose hints are points of the map's own plane. */
  public static Attractors of(RoundedMap map, List<Point> hints, Effort effort) {
    return new Attractors(map, hints.stream().map(map.frame()::inward).toList(), effort, 0);
  }

  /** An orbit that has not escaped, on a set not met before; empty when the starts have run out. */
  public Optional<Orbit> next() {
    while (starts.hasNext()) {
      Orbit orbit = new Orbit(map, starts.next(), seed * effort.starts() + tried++);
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

  /** What {@link #next} gives, as it is asked for. */
  public Stream<Orbit> stream() {
    return Stream.generate(this::next).takeWhile(Optional::isPresent).map(Optional::get);
  }

  /**
   * One orbit for each set, after all the starts and those on short stable cycles. Chaos beside
   * another attractor is often a transient that ends there, and is confirmed for longer.
   */
  public List<Orbit> all() {
    boolean more = true;
    while (more) {
      more = next().isPresent();
    }
    shortWords = StartingPoints.stableWords(map);
    for (int[] word : shortWords) {
      Orbit orbit = new Orbit(map, Composition.of(map, word).fixedPoint(), seed);
      if (orbit.settle(effort.patience()) == Orbit.Fate.CYCLE && isNew(orbit)) {
        met.add(orbit);
      }
    }
    List<Orbit> candidates = List.copyOf(met);
    met.clear();
    for (Orbit orbit : candidates) {
      if (isNew(confirm(orbit, candidates.size() > 1 ? 2 * effort.patience() : 0))) {
        met.add(orbit);
      }
    }
    return List.copyOf(met);
  }

  /**
   * The words of the cycles met and then, after {@link #all}, the short ones that are not clearly
   * unstable. Deciding them exactly also finds cycles that doubles cannot tell from neutral ones.
   */
  public List<List<Integer>> words() {
    return Stream.concat(
            met.stream().map(Orbit::word).filter(word -> !word.isEmpty()),
            shortWords.stream().map(word -> IntStream.of(word).boxed().toList()))
        .toList();
  }

  /** How many orbits have been followed from its starts. */
  public int tried() {
    return tried;
  }

  /** How many of the orbits that {@link #next} has followed have a fate now. */
  public int count(Orbit.Fate fate) {
    return passedOver.getOrDefault(fate, 0)
        + (int) met.stream().filter(orbit -> orbit.fate() == fate).count();
  }

  /**
   * Follows an orbit until its fate is clear. Recognising regular motion takes the full patience,
   * so an orbit that resembles a known regular set is taken as regular after a short run.
   */
  private void settle(Orbit orbit) {
    List<Orbit> regular = met.stream().filter(known -> known.fate() == Orbit.Fate.REGULAR).toList();
    if (regular.isEmpty()) {
      orbit.settle(effort.patience());
    } else if (orbit.settle(SECOND_LOOK) == Orbit.Fate.UNRESOLVED) {
      if (!orbit.hasSeemedChaotic() && regular.stream().anyMatch(orbit::resembles)) {
        orbit.overrule(Orbit.Fate.REGULAR);
      } else {
        orbit.follow(2 * SECOND_LOOK, effort.patience());
      }
    }
  }

  /** Follows a chaotic orbit until it has lived so many steps, and outlasted the transients. */
  private Orbit confirm(Orbit orbit, long least) {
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

  private void noteTransient(Orbit orbit) {
    boolean ended = orbit.fate() == Orbit.Fate.ESCAPES || orbit.fate() == Orbit.Fate.CYCLE;
    if (ended && orbit.steps() > SHORT_TRANSIENT && orbit.hasSeemedChaotic()) {
      longestTransient = Math.max(longestTransient, orbit.steps());
    }
  }

  private boolean isNew(Orbit orbit) {
    return orbit.fate() != Orbit.Fate.ESCAPES && met.stream().noneMatch(orbit::resembles);
  }
}
