package crease.cells.internal;

import crease.exact.AffineMap;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.orbits.Attractors;
import crease.orbits.Fates;
import crease.orbits.Orbit;
import crease.orbits.RoundedMap;
import crease.proof.CellBudgets;
import crease.proof.ProofOptions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The orbits about which traps are grown: one for each attractor where tangent vectors grow. */
final class CandidateOrbits {
  /** How long a stretch of an orbit may be while its fate is unclear. */
  static final int PATIENCE = Attractors.Effort.QUICK.patience();

  // Areas clearly shrink if their exponents over some stretches add up to less than this. They have
  // then lost a factor of e^32, which no weights on the cells make up for.
  private static final int AREA_SAMPLES = 32;
  private static final int STEPS_PER_AREA_SAMPLE = 128;
  private static final double CLEAR_LOSS = -0.25;

  private final RoundedMap map;
  private final Attractors finder;
  private final boolean box;
  private final boolean partial;

  /** Orbits that tend to a point. They can prove an exponent but not chaos, so they come last. */
  private final Deque<Orbit> collapsing = new ArrayDeque<>();

  CandidateOrbits(MapEnclosure maps, ProofOptions options) {
    int starts = options.get(CellBudgets.MAX_STARTS);
    this.map = RoundedMap.fitted(middle(maps));
    this.finder = Attractors.of(map, options.starts(), new Attractors.Effort(starts, PATIENCE, 0));
    this.box = isBox(maps);
    this.partial = !maps.within().isEmpty();
  }

  /** Whether the maps differ by more than the enclosure of a number that is not rational. */
  boolean isBox() {
    return box;
  }

  private static boolean isBox(MapEnclosure maps) {
    return maps.parts().stream()
        .anyMatch(
            part -> part.maps().stream().map(CandidateOrbits::roughly).distinct().count() > 1);
  }

  private static List<Float> roughly(AffineMap map) {
    Matrix m = map.linear();
    return Stream.of(m.a(), m.b(), m.c(), m.d(), map.shift().x(), map.shift().y())
        .map(entry -> (float) entry.toDouble())
        .toList();
  }

  /** For each piece, the mean of its maps: for a box, about the map at its centre. */
  private static PiecewiseMap middle(MapEnclosure maps) {
    return new PiecewiseMap(
        maps.parts().stream()
            .map(part -> new Piece(part.name(), part.domain(), mean(part.maps())))
            .toList());
  }

  private static AffineMap mean(List<AffineMap> maps) {
    Function<Function<AffineMap, Rational>, Rational> mean =
        entry ->
            maps.stream()
                .map(entry)
                .reduce(Rational.ZERO, Rational::plus)
                .times(Rational.of(1, maps.size()));
    return AffineMap.of(
        mean.apply(f -> f.linear().a()),
        mean.apply(f -> f.linear().b()),
        mean.apply(f -> f.shift().x()),
        mean.apply(f -> f.linear().c()),
        mean.apply(f -> f.linear().d()),
        mean.apply(f -> f.shift().y()));
  }

  /** The map that the orbits are of. */
  RoundedMap map() {
    return map;
  }

  /** An orbit on an attractor not met before; empty when the starts have run out. */
  Optional<Orbit> next() {
    for (Optional<Orbit> orbit = finder.next(); orbit.isPresent(); orbit = finder.next()) {
      if (orbit.get().fate() == Orbit.Fate.COLLAPSES) {
        collapsing.add(orbit.get());
      } else if (isWorthTrapping(orbit.get())) {
        return orbit;
      }
    }
    return Optional.ofNullable(collapsing.poll());
  }

  static boolean isWorthTrapping(Orbit orbit) {
    return orbit.mayBeChaotic() || orbit.fate() == Orbit.Fate.COLLAPSES;
  }

  /** Whether areas clearly shrink along an orbit from the point that this one has come to. */
  boolean losesArea(Orbit orbit) {
    Orbit onward = new Orbit(map, orbit.position(), 0);
    double sum = 0;
    for (int sample = 1; sample <= AREA_SAMPLES; sample++) {
      onward.skip(STEPS_PER_AREA_SAMPLE);
      sum += onward.areaExponent();
      if (sum < CLEAR_LOSS) {
        return onward.fate() != Orbit.Fate.ESCAPES;
      }
    }
    return false;
  }

  /** Why no orbit led to an attractor worth trapping. */
  String failure() {
    return Fates.noneChaotic(finder::count, box, partial);
  }
}
