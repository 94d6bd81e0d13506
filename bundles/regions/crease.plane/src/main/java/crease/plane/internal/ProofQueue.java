package crease.plane.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/**
 * The order in which the points of a plane are given to the prover. Safe for many threads.
 *
 * <p>Each promising point gets a first, brief attempt, from coarse grids to fine ones. A share of
 * the time finishes the grids one by one, with their other points and with those whose attempt ran
 * out of time. So a slow point never holds up the picture.
 */
final class ProofQueue {
  /** The last level that is needed for a first impression. */
  private static final int COARSE = 2;

  /** The time for finishing grids, per unit spent on promising points: to that level, and after. */
  private static final double EARLY_SHARE = 0.3;

  private static final double LATE_SHARE = 2;

  /**
   * The limit of a first attempt follows the cost of the map's proofs, by these factors. It settles
   * where about a third of the attempts reach it.
   */
  private static final double AFTER_A_DELAY = 1.5;

  private static final double AFTER_A_RESULT = 0.8;

  private static final long LEAST_LIMIT = Duration.ofMillis(40).toNanos();
  private static final long FIRST_LIMIT = Duration.ofMillis(200).toNanos();

  /** A point that ran out of time gets this many times as long at its next attempt. */
  private static final int LONGER = 8;

  /**
   * A point, and how long to wait for its proof.
   *
   * @param first whether it is the first attempt at a promising point
   */
  record Attempt(GridPoint point, long nanos, boolean first) {}

  /**
   * How far the work has come.
   *
   * @param finished the last level whose every point has a result, or -1
   * @param reached the finest level with a point that was handed out
   * @param open whether any point lacks a result
   */
  record Progress(int finished, int reached, boolean open) {}

  private final Queue<GridPoint> promising = new ArrayDeque<>();
  private final Queue<Attempt> others =
      new PriorityQueue<>(
          Comparator.comparingInt((Attempt attempt) -> attempt.point().level())
              .thenComparingLong(Attempt::nanos));
  private final int[] open = new int[ParameterSlice.FINEST + 1];
  private int levels;
  private int reached;
  private long limit = FIRST_LIMIT;

  /** The time that finishing grids may take before promising points come first again. */
  private long credit;

  /** Takes the points that the next level adds. They are shuffled, so that it fills in evenly. */
  synchronized void addLevel(List<GridPoint> likely, List<GridPoint> rest) {
    List<GridPoint> shuffled = new ArrayList<>(likely);
    Collections.shuffle(shuffled, new Random(levels));
    promising.addAll(shuffled);
    rest.forEach(point -> others.add(new Attempt(point, 0, false)));
    open[levels++] = likely.size() + rest.size();
  }

  /** How many levels were added. */
  synchronized int levels() {
    return levels;
  }

  synchronized boolean hasPromising() {
    return !promising.isEmpty();
  }

  synchronized boolean isEmpty() {
    return promising.isEmpty() && others.isEmpty();
  }

  /** The next attempt. Tell {@link #end} or {@link #cancel} what became of it. */
  synchronized Optional<Attempt> next() {
    Attempt other = others.peek();
    if (other != null && (promising.isEmpty() || credit >= Math.max(limit, other.nanos()))) {
      others.remove();
      return Optional.of(handOut(other.point(), Math.max(limit, other.nanos()), false));
    }
    return Optional.ofNullable(promising.poll()).map(point -> handOut(point, limit, true));
  }

  /** Notes how long an attempt took. If it gave no result, its point will come again. */
  synchronized void end(Attempt attempt, long nanos, boolean answered) {
    double share = attempt.point().level() <= COARSE ? EARLY_SHARE : LATE_SHARE;
    credit += attempt.first() ? (long) (share * nanos) : -nanos;
    if (attempt.first()) {
      limit = Math.max(LEAST_LIMIT, (long) (limit * (answered ? AFTER_A_RESULT : AFTER_A_DELAY)));
    }
    if (answered) {
      open[attempt.point().level()]--;
    } else {
      others.add(new Attempt(attempt.point(), attempt.nanos() * LONGER, false));
    }
  }

  /** Takes back an attempt that was stopped from outside. */
  synchronized void cancel(Attempt attempt) {
    others.add(new Attempt(attempt.point(), attempt.nanos(), false));
  }

  synchronized Progress progress() {
    int whole = 0;
    while (whole < levels && open[whole] == 0) {
      whole++;
    }
    return new Progress(whole - 1, reached, whole < levels);
  }

  private Attempt handOut(GridPoint point, long nanos, boolean first) {
    reached = Math.max(reached, point.level());
    return new Attempt(point, nanos, first);
  }
}
