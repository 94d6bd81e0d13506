package crease.orbits.internal;

import crease.base.Supervisor;
import crease.base.Tally;
import crease.orbits.Estimate;
import crease.orbits.Lyapunov;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/**
 * The steps of an estimate, cut at checkpoints that are called marks: mark 0 ends the transient,
 * and each later one ends a batch. A standard error is that of the batches' means.
 */
public record Batches(long skipped, long steps) {
  private static final int MOST_BATCHES = 20;

  // A drift is judged over at least so many steps, and so many units from the origin.
  private static final int SHORTEST_DRIFT = 1000;
  private static final double NEAREST_DRIFT = 100;

  /** A shorter orbit takes milliseconds, and is mostly one of many that other work counts. */
  private static final long FEWEST_COUNTED_STEPS = 10_000_000;

  private static final double STAGES_PER_DECADE = 8;

  static Batches of(Lyapunov plan) {
    return new Batches(plan.skipped(), plan.steps());
  }

  int marks() {
    return 1 + (int) Math.min(MOST_BATCHES, steps);
  }

  /** How many steps lead up to a mark from the one before. */
  long stepsTo(int mark) {
    int batches = marks() - 1;
    return mark == 0 ? skipped : steps * mark / batches - steps * (mark - 1) / batches;
  }

  /** The exponent, from the logarithmic growth up to each mark. */
  Estimate.Exponent mean(double[] sums) {
    double total = 0;
    double[] means = new double[sums.length - 1];
    for (int mark = 1; mark < sums.length; mark++) {
      total += sums[mark];
      means[mark - 1] = sums[mark] / (double) stepsTo(mark);
    }
    return new Estimate.Exponent(
        total / (double) steps,
        Double.isFinite(total) && means.length > 1
            ? OptionalDouble.of(
                Math.sqrt(Math.max(0, new Variance().evaluate(means)) / means.length))
            : OptionalDouble.empty());
  }

  /** Both exponents in the plane, largest first, from the growth of lengths and of areas. */
  List<Estimate.Exponent> means(double[] lengths, double[] areas) {
    double[] rest = new double[areas.length];
    for (int mark = 1; mark < rest.length; mark++) {
      rest[mark] = Double.isInfinite(lengths[mark]) ? lengths[mark] : areas[mark] - lengths[mark];
    }
    Estimate.Exponent along = mean(lengths);
    Estimate.Exponent across = mean(rest);
    return along.value() >= across.value() ? List.of(along, across) : List.of(across, along);
  }

  /**
   * Whether an orbit with these distances at the marks recedes steadily. With a multiplier at or
   * just above 1 it diverges, but too slowly to reach the escape distance.
   */
  boolean drifts(double[] distances) {
    int last = distances.length - 1;
    boolean receding = steps >= SHORTEST_DRIFT && distances[last] > NEAREST_DRIFT;
    for (int mark = 1; receding && mark <= last; mark++) {
      receding = distances[mark] > distances[mark - 1];
    }
    double middle = distances[last / 2];
    return receding && distances[last] - middle >= 0.99 * (middle - distances[0]);
  }

  /** Does the work of one orbit, which reports its steps, and shows progress if it is long. */
  public <T> T counting(Function<LongConsumer, T> orbit) {
    if (skipped + steps < FEWEST_COUNTED_STEPS) {
      return orbit.apply(taken -> {});
    }
    try (Tally tally = Tally.of(skipped + steps, "steps")) {
      return orbit.apply(tally::add);
    }
  }

  /** Does the work of shorter orbits in parallel, to show how an estimate converges. */
  public <T> List<T> shorter(BiFunction<Batches, LongConsumer, T> orbit) {
    List<Batches> stages =
        LongStream.iterate(0, k -> k + 1)
            .map(k -> Math.round(StrictMath.pow(10, k / STAGES_PER_DECADE)))
            .takeWhile(n -> n < steps)
            .distinct()
            .mapToObj(n -> new Batches(skipped, n))
            .toList();
    long total = stages.stream().mapToLong(stage -> skipped + stage.steps()).sum();
    try (Tally tally = Tally.of("shorter orbits", total, "steps", 0)) {
      return Supervisor.current().workers().list(stages, stage -> orbit.apply(stage, tally::add));
    }
  }
}
