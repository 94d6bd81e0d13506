package crease.cycles.internal.smooth;

import crease.cycles.UndecidedWord.Doubt;
import crease.exact.interval.Range;
import crease.orbits.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cycles of one map that guesses have led to. Each is proved, and proved to differ from all the
 * others. What could not be proved is kept apart. For one thread.
 */
public final class ProvedCycles {
  /** Points within so many units of those of a known cycle are not worth another proof. */
  private static final double SAME = 1e-11;

  /** Where a multiplier is 1, Newton's method can end this many units from the cycle. */
  private static final double VAGUE = 1e-4;

  /** Of each period, so many unproved cycles are kept. A continuum has no end of them. */
  private static final int MOST_UNPROVED = 20;

  private final EnclosedMap map;
  private final Shooting shooting;
  private final Units units;
  private final List<Range> region;
  private final List<EnclosedCycle> cycles = new ArrayList<>();
  private final List<Unproved> unproved = new ArrayList<>();
  private final PointIndex met;
  private final PointIndex vague;
  private int failures;

  /** None so far. Those that leave the territory's region will be left out. */
  public ProvedCycles(EnclosedMap map, Territory territory) {
    this.map = map;
    this.units = territory.units();
    this.shooting = new Shooting(territory.map(), units);
    this.region = territory.ranges();
    this.met = new PointIndex(units);
    this.vague = new PointIndex(units);
  }

  /** Adds the cycle that a guess leads to, if that is proved and new. The guess is overwritten. */
  public Optional<EnclosedCycle> add(double[][] guess) {
    return shooting
        .from(guess)
        .filter(points -> Stream.of(points).allMatch(this::isNearRegion))
        .filter(points -> !met.has(points, SAME) && !vague.has(points, VAGUE))
        .flatMap(this::prove);
  }

  private Optional<EnclosedCycle> prove(double[][] points) {
    Optional<EnclosedCycle> proved = EnclosedCycle.near(points, map);
    if (proved.isEmpty()) {
      noteFailure(points);
    }
    met.add(points);
    Optional<EnclosedCycle> added =
        proved.filter(
            cycle -> cycle.mayKeepWithin(region) && cycles.stream().allMatch(cycle::differsFrom));
    added.ifPresent(cycles::add);
    return added;
  }

  /** At a bifurcation, a cycle that goes round twice looks like one with a multiplier of 1. */
  private void noteFailure(double[][] points) {
    failures++;
    Unproved seen = Unproved.of(points, map, units);
    boolean neutral = seen.doubt() == Doubt.MULTIPLIER;
    if (!met.has(points, neutral ? 10 * VAGUE : SAME / VAGUE)
        && unproved.stream().filter(other -> other.period() == seen.period()).count()
            < MOST_UNPROVED) {
      unproved.add(seen);
    }
    if (neutral) {
      vague.add(points);
    }
  }

  private boolean isNearRegion(double[] z) {
    double[] nearest = z.clone();
    IntStream.range(0, region.size())
        .forEach(
            i -> nearest[i] = Math.max(region.get(i).low(), Math.min(region.get(i).high(), z[i])));
    return units.areNear(nearest, z, SAME);
  }

  /** In the order in which they were found. */
  public List<EnclosedCycle> cycles() {
    return List.copyOf(cycles);
  }

  public List<Unproved> unproved() {
    return List.copyOf(unproved);
  }

  /** How many proofs have failed. */
  int failures() {
    return failures;
  }
}
