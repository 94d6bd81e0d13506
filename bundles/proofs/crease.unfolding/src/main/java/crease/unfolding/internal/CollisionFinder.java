package crease.unfolding.internal;

import crease.base.Interruption;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.exact.interval.Jet;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Units;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for the border collisions of fixed points, in floating point. At some values of the
 * parameter it finds the fixed points of each piece's formulas, whether or not they lie in the
 * piece, and from each it solves for the value that puts it on each border. It may miss some.
 */
final class CollisionFinder {
  private static final int SAMPLES = 12;

  /** At every sample whose number this divides, fixed points are sought afresh. */
  private static final int AFRESH = 4;

  /** Besides those that orbits meet, the pieces among so many nodes of the tree are tried. */
  private static final int NODES = 128;

  private static final int MOST_PIECES = 128;
  private static final int STEPS = 200;

  /** Further starts lie so many units from where the map acts. */
  private static final double[] SHIFTS = {0, 0.7, -0.6, 3.1, -2.9};

  /** The starts at one value of the parameter, and a length for each unknown. */
  private record Sample(List<List<Double>> starts, List<Double> units) {}

  private final ParameterLine line;
  private final LineFormulas formulas;
  private final int n;
  private final List<CollisionEstimate> found = new ArrayList<>();

  private CollisionFinder(ParameterLine line, LineFormulas formulas) {
    this.line = line;
    this.formulas = formulas;
    this.n = line.dimension();
  }

  /** Those that are found, which may lie outside the range. */
  static List<CollisionEstimate> find(ParameterLine line, LineFormulas formulas) {
    CollisionFinder finder = new CollisionFinder(line, formulas);
    List<Sample> samples = IntStream.range(0, SAMPLES).mapToObj(finder::sample).toList();
    Stream<SmoothPiece> met =
        samples.stream()
            .flatMap(sample -> sample.starts().stream())
            .flatMap(start -> SmoothPiece.at(formulas, array(start)).stream());
    Stream.concat(met, SmoothPiece.first(formulas.tree(), NODES).stream())
        .distinct()
        .limit(MOST_PIECES)
        .forEach(piece -> finder.follow(piece, samples));
    return finder.found;
  }

  /** The first start is where an orbit has come to. */
  private Sample sample(int index) {
    Interval range = line.range();
    Rational value = range.low().plus(range.width().times(Rational.of(2 * index + 1, 2 * SAMPLES)));
    NumericMap map = line.at(value);
    Units units = map.units();
    NumericOrbit orbit = new NumericOrbit(map, map.start(), 0);
    orbit.skip(STEPS);
    List<List<Double>> starts = new ArrayList<>();
    starts.add(joined(orbit.hasEnded() ? map.start() : orbit.position(), value));
    for (int k = 0; index % AFRESH == 1 && k < SHIFTS.length; k++) {
      double shift = SHIFTS[k];
      starts.add(
          joined(
              IntStream.range(0, n)
                  .mapToDouble(a -> units.origin(a) + shift * units.unit(a))
                  .toArray(),
              value));
    }
    return new Sample(starts, joined(line.units(value), range.width()));
  }

  private void follow(SmoothPiece piece, List<Sample> samples) {
    List<double[]> earlier = List.of();
    for (Sample sample : samples) {
      Interruption.check();
      double[] units = array(sample.units());
      double[] first = array(sample.starts().get(0));
      earlier.forEach(point -> point[n] = first[n]);
      List<double[]> fixed = new ArrayList<>();
      Stream.concat(earlier.stream(), sample.starts().stream().map(CollisionFinder::array))
          .flatMap(start -> piece.fixedPoint(formulas, Optional.empty(), start, units).stream())
          .filter(point -> fixed.stream().noneMatch(new CollisionEstimate(point, units)::resembles))
          .forEach(fixed::add);
      // With the eigenvalue 1, a piece has a fixed point at the collision alone.
      for (double[] start : fixed.isEmpty() ? List.of(first) : fixed) {
        piece.turns().forEach(turn -> solve(piece, turn.fork(), start, units));
      }
      earlier = fixed;
    }
  }

  private void solve(SmoothPiece piece, SmoothTree.Fork border, double[] start, double[] units) {
    piece
        .fixedPoint(formulas, Optional.of(border), start, units)
        .filter(point -> found.stream().noneMatch(known -> known.resembles(point)))
        .map(point -> new CollisionEstimate(point, units))
        .filter(estimate -> isCollision(piece, border, estimate))
        .ifPresent(found::add);
  }

  /** It must lie in its piece, and a test of the parameter alone is no border. */
  private boolean isCollision(
      SmoothPiece piece, SmoothTree.Fork border, CollisionEstimate estimate) {
    try {
      Jets near = formulas.on(estimate.box());
      Jet tested = near.of(border.function());
      return piece.mayHold(near)
          && IntStream.range(0, n).anyMatch(a -> !tested.slope(a).range().isZero());
    } catch (ArithmeticException undefined) {
      return false;
    }
  }

  private static List<Double> joined(double[] variables, Rational last) {
    return Stream.concat(Arrays.stream(variables).boxed(), Stream.of(last.toDouble())).toList();
  }

  private static double[] array(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
