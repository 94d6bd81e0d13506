package crease.cycles.internal.smooth;

import crease.cycles.UndecidedWord.Doubt;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.orbits.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What looks like a cycle in floating point, and could not be proved. All of it is an estimate.
 *
 * @param near one of its points
 * @param branches the piece of each point from that one on, where it can be told
 */
public record Unproved(List<Double> near, List<Optional<Branch>> branches, Doubt doubt) {
  /** A border within so many units of a point is taken for the cause. */
  private static final double BESIDE = 1e-9;

  private static final double ULPS = 64;

  /** Guesses at why some points have no proof. They start at the least. */
  static Unproved of(double[][] points, EnclosedMap map, Units units) {
    double[] least = Arrays.stream(points).min(Arrays::compare).orElseThrow();
    int first = Arrays.asList(points).indexOf(least);
    List<Optional<Branch>> branches = new ArrayList<>();
    Doubt doubt = Doubt.MULTIPLIER;
    for (int k = 0; k < points.length; k++) {
      List<Range> box = about(points[(first + k) % points.length], units);
      Optional<Branch> branch = Optional.empty();
      try {
        branch = map.branch(box);
        if (branch.isPresent()) {
          map.image(Jet.coordinates(box));
        } else {
          doubt = Doubt.BORDER;
        }
      } catch (ArithmeticException notSmooth) {
        doubt = Doubt.FORMULA;
      }
      branches.add(branch);
    }
    List<Double> near =
        about(least, units).stream().map(range -> range.hasZero() ? 0 : range.middle()).toList();
    return new Unproved(near, branches, doubt);
  }

  private static List<Range> about(double[] z, Units units) {
    return IntStream.range(0, z.length)
        .mapToObj(
            i ->
                Range.UNIT
                    .times(Range.of(BESIDE * units.unit(i) + ULPS * Math.ulp(z[i])))
                    .plus(Range.of(z[i])))
        .toList();
  }

  public int period() {
    return branches.size();
  }
}
