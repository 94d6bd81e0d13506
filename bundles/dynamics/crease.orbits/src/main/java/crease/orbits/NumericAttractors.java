package crease.orbits;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the attractors of any map, as {@link Attractors} does for planar pieces: it follows orbits
 * from several generic starts, and gives one orbit for each set on which some settle. What it finds
 * is an estimate, and depends on its arguments alone. Not for several threads at once.
 */
public final class NumericAttractors {
  private final AttractorSearch<NumericOrbit> search;
  private @Nullable NumericOrbit first;

  /**
   * A search that has not begun.
   *
   * @param hints starts to try first, in the map's own coordinates
   * @param seed searches with different seeds follow different orbits of a chaotic attractor
   */
  public NumericAttractors(
      NumericMap map, List<double[]> hints, Attractors.Effort effort, long seed) {
    this.search =
        new AttractorSearch<>(
            hints.size() + effort.starts(),
            index -> {
              double[] start = StartingPoints.generic(map, hints, index);
              NumericOrbit orbit = new NumericOrbit(map, start, seed * effort.starts() + index);
              first = index == 0 ? orbit : first;
              return orbit;
            },
            NumericOrbit::resembles,
            effort);
  }

  /** An orbit that has not ended, on a set not met before; empty when the starts have run out. */
  public Optional<NumericOrbit> next() {
    return search.next();
  }

  /** What {@link #next} gives, as it is asked for. */
  public Stream<NumericOrbit> stream() {
    return search.stream();
  }

  /** One orbit for each set, after all the starts. */
  public List<NumericOrbit> all() {
    search.exhaust();
    return search.confirmed();
  }

  /** How many orbits have been followed from its starts. */
  public int tried() {
    return search.tried();
  }

  /** How many of the orbits that {@link #next} has followed have a fate now. */
  public int count(Orbit.Fate fate) {
    return search.count(fate);
  }

  /** How the orbit of the first start left the domain of a formula, if it has. */
  public Optional<DomainExit> exit() {
    return Optional.ofNullable(first).flatMap(NumericOrbit::exit);
  }
}
