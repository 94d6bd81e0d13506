package crease.orbits;

import crease.base.Interruption;
import crease.orbits.Orbit.Fate;
import crease.orbits.internal.JitteredStepper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One orbit of a {@link NumericMap}, followed to see where it settles. Its steps are jittered in
 * the last digits, so that it stays typical where plain doubles would collapse on a fixed point.
 * Points are in the map's own coordinates, and each array that it gives is the caller's.
 */
public final class NumericOrbit extends SettlingOrbit {
  private static final int STEPS_BETWEEN_POLLS = 1 << 12;

  /** An orbit that contracts gets this many times the steps it has taken to arrive on a cycle. */
  private static final int TIME_TO_ARRIVE = 2;

  private final Units units;
  private final JitteredStepper stepper;
  private final double[] point;
  private final double[] jacobian;
  private final TangentVector tangent;
  private long steps;
  private List<double[]> cycle = List.of();

  /** An orbit that is yet to be followed. Orbits with different seeds are jittered differently. */
  public NumericOrbit(NumericMap map, double[] start, long seed) {
    this.units = map.units();
    this.stepper = new JitteredStepper(map, seed);
    this.point = start.clone();
    this.jacobian = new double[point.length * point.length];
    this.tangent = new TangentVector(units, point.length);
  }

  @Override
  public long steps() {
    return steps;
  }

  /** Where it is now. If it has ended, this is its last point. */
  public double[] position() {
    return point.clone();
  }

  /** One coordinate of its {@link #position}, without allocation. */
  public double coordinate(int variable) {
    return point[variable];
  }

  /** Takes one step without judging it; false if the orbit has ended instead. */
  public boolean step() {
    if (hasEnded()) {
      return false;
    }
    if (steps % STEPS_BETWEEN_POLLS == STEPS_BETWEEN_POLLS - 1) {
      Interruption.check();
    }
    switch (stepper.step(point, jacobian)) {
      case STEPPED -> steps++;
      case ESCAPED -> overrule(Fate.ESCAPES);
      case UNDEFINED -> overrule(Fate.UNDEFINED);
    }
    return !hasEnded();
  }

  /** Takes some steps without judging them, unless it ends. */
  public void skip(long count) {
    long left = count;
    while (left > 0 && step()) {
      left--;
    }
  }

  /** Takes some steps and gives the points reached; fewer if it ends. */
  public List<double[]> points(int count) {
    List<double[]> points = new ArrayList<>();
    while (points.size() < count && step()) {
      points.add(position());
    }
    return points;
  }

  /** The points of the cycle that it tends to, in their order; none if it has another fate. */
  public List<double[]> cycle() {
    return fate() == Fate.CYCLE ? cycle.stream().map(double[]::clone).toList() : List.of();
  }

  /** If it has left the domain of a formula: at which step, and why. */
  public Optional<DomainExit> exit() {
    return fate() == Fate.UNDEFINED
        ? stepper.plain().fault(point).map(fault -> new DomainExit(steps + 1, fault))
        : Optional.empty();
  }

  /** Whether two orbits of one map seem to have settled on the same set, or have ended alike. */
  public boolean resembles(NumericOrbit other) {
    if (hasEnded() || other.hasEnded()) {
      return fate() == other.fate();
    }
    if (fate() == Fate.CYCLE || other.fate() == Fate.CYCLE) {
      return fate() == other.fate()
          && other.cycle.stream().anyMatch(z -> units.areNear(z, cycle.get(0), 100 * SAME));
    }
    return fillsSameBox(other);
  }

  @Override
  Optional<Fate> run(int count, boolean last) {
    double[] low = position();
    double[] high = position();
    for (int n = 0; n < count; n++) {
      if (!step()) {
        return Optional.of(fate());
      }
      tangent.push(jacobian);
      for (int i = 0; i < point.length; i++) {
        low[i] = n == 0 || point[i] < low[i] ? point[i] : low[i];
        high[i] = n == 0 || point[i] > high[i] ? point[i] : high[i];
      }
    }
    Arrays.setAll(low, i -> units.inward(i, low[i]));
    Arrays.setAll(high, i -> units.inward(i, high[i]));
    double growth = tangent.takeGrowth();
    note(new Stretch(count, growth, low, high));
    if (count >= LONG_FOR_CHAOS || last) {
      return byGrowth(last);
    }
    return growth < -TELLING && returns() ? Optional.of(Fate.CYCLE) : Optional.empty();
  }

  /** Looks ahead without jitter. The orbit itself moves only if a cycle is found. */
  @Override
  boolean returns() {
    double[] ahead = position();
    for (long taken = 0; taken < TIME_TO_ARRIVE * steps; taken += Orbit.LONGEST_PERIOD) {
      double[] first = ahead.clone();
      for (int period = 1; period <= Orbit.LONGEST_PERIOD; period++) {
        if (stepper.plain().step(ahead) != Stepper.Outcome.STEPPED) {
          return false;
        }
        if (units.areNear(first, ahead, SAME / 1000)) {
          System.arraycopy(ahead, 0, point, 0, point.length);
          cycle = round(period);
          return true;
        }
      }
    }
    return false;
  }

  /** One round of a cycle. With a multiplier near -1, the first return is after two rounds. */
  private List<double[]> round(int returnTime) {
    List<double[]> points = new ArrayList<>();
    double[] z = position();
    do {
      points.add(z.clone());
    } while (points.size() < returnTime
        && stepper.plain().step(z) == Stepper.Outcome.STEPPED
        && !(returnTime % points.size() == 0 && units.areNear(point, z, 10 * SAME)));
    return points;
  }
}
