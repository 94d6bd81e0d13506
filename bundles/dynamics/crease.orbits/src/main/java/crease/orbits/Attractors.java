package crease.orbits;

import crease.exact.Point;
import java.util.Iterator;
import java.util.List;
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

  private final RoundedMap map;
  private final AttractorSearch<Orbit> search;
  private final long seed;
  private List<int[]> shortWords = List.of();

  /**
   * A search that has not begun.
   *
   * @param hints starts to try first
   * @param seed searches with different seeds follow different orbits of a chaotic attractor
   */
  public Attractors(RoundedMap map, List<Position> hints, Effort effort, long seed) {
    this.map = map;
    Iterator<Position> starts = StartingPoints.generic(map, hints, effort.starts()).iterator();
    this.search =
        new AttractorSearch<>(
            hints.size() + effort.starts(),
            index -> new Orbit(map, starts.next(), seed * effort.starts() + index),
            Orbit::resembles,
            effort);
    this.seed = seed;
  }

  /** A search whose hints are points of the map's own plane. */
  public static Attractors of(RoundedMap map, List<Point> hints, Effort effort) {
    return new Attractors(map, hints.stream().map(map.frame()::inward).toList(), effort, 0);
  }

  /** An orbit that has not escaped, on a set not met before; empty when the starts have run out. */
  public Optional<Orbit> next() {
    return search.next();
  }

  /** What {@link #next} gives, as it is asked for. */
  public Stream<Orbit> stream() {
    return search.stream();
  }

  /**
   * One orbit for each set, after all the starts and those on short stable cycles. Chaos beside
   * another attractor is often a transient that ends there, and is confirmed for longer.
   */
  public List<Orbit> all() {
    search.exhaust();
    shortWords = StartingPoints.stableWords(map);
    for (int[] word : shortWords) {
      search.tryCycle(new Orbit(map, Composition.of(map, word).fixedPoint(), seed));
    }
    return search.confirmed();
  }

  /**
   * The words of the cycles met and then, after {@link #all}, the short ones that are not clearly
   * unstable. Deciding them exactly also finds cycles that doubles cannot tell from neutral ones.
   */
  public List<List<Integer>> words() {
    return Stream.concat(
            search.met().stream().map(Orbit::word).filter(word -> !word.isEmpty()),
            shortWords.stream().map(word -> IntStream.of(word).boxed().toList()))
        .toList();
  }

  /** How many orbits have been followed from its starts. */
  public int tried() {
    return search.tried();
  }

  /** How many of the orbits that {@link #next} has followed have a fate now. */
  public int count(Orbit.Fate fate) {
    return search.count(fate);
  }
}
