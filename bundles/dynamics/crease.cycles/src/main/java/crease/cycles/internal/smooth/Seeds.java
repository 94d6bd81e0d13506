package crease.cycles.internal.smooth;

import crease.exact.interval.Range;
import crease.orbits.Stepper;
import crease.orbits.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Guesses at the points of cycles, from the orbits on the map's attractors and from the cycles that
 * are known. Every length is a share of the map's units or of a box about those, so the place and
 * the size of the map do not matter. The guesses depend on the map alone.
 */
final class Seeds {
  /** A close return is the best of at most 2 to this power. */
  private static final int PICKINESS = 9;

  /** A scatter reaches 10 to at most this power of units, and mostly far less. */
  private static final int FARTHEST = 12;

  /** The noise on a guess is at least 10 to the minus this of a box. */
  private static final int FINEST = 5;

  /** A box is widened by this share each way. */
  private static final double MARGIN = 0.1;

  private final Random random = new Random(0);
  private final int dimension;
  private final Units units;
  private final Stepper stepper;
  private final List<double[][]> orbits;
  private final List<double[][]> cycles = new ArrayList<>();
  private final List<IntFunction<double[][]>> kinds =
      List.of(this::closeReturn, this::spliced, this::inBox, this::followed, this::scattered);

  /**
   * The region alone, or else ever larger boxes about the known points. The earlier ones are kept,
   * since one cycle may lie very far from all the rest.
   */
  private final List<List<Range>> boxes = new ArrayList<>();

  private final boolean confined;

  Seeds(Territory territory) {
    this.dimension = territory.map().dimension();
    this.units = territory.units();
    this.stepper = territory.map().stepper();
    this.orbits = territory.orbits();
    this.confined = !territory.region().isEmpty();
    if (confined) {
      boxes.add(territory.ranges());
    }
    orbits.forEach(this::takeIn);
  }

  /** Builds on a cycle from now on. */
  void learn(double[][] cycle) {
    cycles.add(cycle);
    takeIn(cycle);
  }

  /** Another guess, of each kind in turn. It is the caller's to change. */
  double[][] next(int period, int turn) {
    if (period == 1 && turn == 0) {
      // A border often runs through 0, and Newton's method seldom comes to a point on a jump.
      return points(1, i -> 0);
    }
    return kinds.get(turn % kinds.size()).apply(period);
  }

  /** A stretch of an orbit that nearly closes. */
  private double[][] closeReturn(int period) {
    if (orbits.isEmpty()) {
      return spliced(period);
    }
    double[][] orbit = any(orbits);
    int best = 0;
    for (int left = 1 << random.nextInt(PICKINESS); left > 0; left--) {
      int k = random.nextInt(orbit.length - period);
      if (best == 0
          || distance(orbit[k], orbit[k + period]) < distance(orbit[best], orbit[best + period])) {
        best = k;
      }
    }
    return Arrays.stream(orbit, best, best + period).map(double[]::clone).toArray(double[][]::new);
  }

  /** Stretches of known cycles, one after another. The noise finds those that branch from them. */
  private double[][] spliced(int period) {
    if (cycles.isEmpty()) {
      return scattered(period);
    }
    List<Range> box = any(boxes);
    double noise = StrictMath.pow(10, -FINEST * random.nextDouble());
    double[][] seed = new double[period][];
    for (int k = 0; k < period; ) {
      // The square favours the early cycles, which are the short ones.
      double share = random.nextDouble();
      double[][] cycle = cycles.get((int) (share * share * cycles.size()));
      int phase = random.nextInt(cycle.length);
      for (int end = Math.min(period, k + 1 + random.nextInt(period + 1)); k < end; k++) {
        double[] z = cycle[(phase + k) % cycle.length];
        seed[k] = point(i -> z[i] + noise * width(box, i) * signed());
      }
    }
    return seed;
  }

  /** Points of a box that have nothing to do with each other. */
  private double[][] inBox(int period) {
    return boxes.isEmpty() ? scattered(period) : in(any(boxes), period);
  }

  /** The orbit of a point of a box, for as long as it stays near. */
  private double[][] followed(int period) {
    if (boxes.isEmpty()) {
      return scattered(period);
    }
    List<Range> box = any(boxes);
    double[][] seed = in(box, period);
    for (int k = 1; k < period; k++) {
      double[] image = seed[k - 1].clone();
      if (stepper.step(image) == Stepper.Outcome.STEPPED && isNear(box, image)) {
        seed[k] = image;
      }
    }
    return seed;
  }

  /** Points about the map's origin, at a scale from far below its units to far above. */
  private double[][] scattered(int period) {
    if (confined) {
      return inBox(period);
    }
    double scale = StrictMath.pow(10, FARTHEST * signed() * random.nextDouble());
    return points(period, i -> units.origin(i) + scale * units.unit(i) * signed());
  }

  private void takeIn(double[][] points) {
    if (confined) {
      return;
    }
    List<Range> last = boxes.isEmpty() ? List.of() : boxes.get(boxes.size() - 1);
    Range[] wider = new Range[dimension];
    Arrays.setAll(wider, i -> last.isEmpty() ? Range.of(points[0][i]) : last.get(i));
    for (double[] z : points) {
      Arrays.setAll(wider, i -> wider[i].hull(Range.of(z[i])));
    }
    if (!last.isEmpty() && Arrays.stream(points).allMatch(z -> isNear(last, z))) {
      boxes.remove(boxes.size() - 1);
    }
    boxes.add(List.of(wider));
  }

  private double[][] in(List<Range> box, int count) {
    return points(count, i -> box.get(i).middle() + (0.5 + MARGIN) * width(box, i) * signed());
  }

  private boolean isNear(List<Range> box, double[] z) {
    for (int i = 0; i < dimension; i++) {
      if (Math.abs(z[i] - box.get(i).middle()) > width(box, i)) {
        return false;
      }
    }
    return true;
  }

  /** That of a box, but about a lone fixed point a unit. */
  private double width(List<Range> box, int variable) {
    double width = box.get(variable).high() - box.get(variable).low();
    return confined ? width : Math.max(width, units.unit(variable));
  }

  private double distance(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += Math.abs(one[i] - other[i]) / units.unit(i);
    }
    return sum;
  }

  private double[][] points(int count, IntToDoubleFunction coordinate) {
    double[][] points = new double[count][];
    Arrays.setAll(points, k -> point(coordinate));
    return points;
  }

  private double[] point(IntToDoubleFunction coordinate) {
    double[] point = new double[dimension];
    Arrays.setAll(point, coordinate);
    return point;
  }

  private double signed() {
    return 2 * random.nextDouble() - 1;
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
