package crease.orbits.internal;

import crease.orbits.internal.registers.Registers;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the two loops of {@link NormalFormLanes}. They give the same bits, so only time
 * depends on the choice.
 *
 * <p>The loop in registers is some hundred times slower than the one in arrays until the JVM has
 * optimised it, which some JVMs never do. So now and then each takes a few of the steps, in a race,
 * and the registers take over once they keep winning.
 */
final class LoopChoice {
  /** Loading and compiling the Vector API would only slow down work of fewer steps than this. */
  private static final long FIRST_RACE = 1_000_000_000L;

  /** The choice of this JVM. */
  static final LoopChoice SHARED =
      new LoopChoice(Long.getLong("crease.registers.after", FIRST_RACE), Registers::load);

  private static final int RACE_STEPS = 63;

  /** A single win may mean only that the thread was held up in the other loop. */
  private static final int WINS_IN_A_ROW = 5;

  /** Each wait is so many steps longer than the last, so that lost races cost ever less. */
  private static final long WAIT_INCREASE = 10_000;

  private final Supplier<Optional<Registers>> source;
  private final AtomicLong stepsToRace;
  private volatile @Nullable Registers winner;

  // One thread races at a time, and only it uses the fields below.
  private final Lock racing = new ReentrantLock();
  private Optional<Registers> rival = Optional.empty();
  private long races;
  private int wins;

  /** A choice that leaves the source alone for so many steps, summed over all lanes. */
  LoopChoice(long firstRace, Supplier<Optional<Registers>> source) {
    this.stepsToRace = new AtomicLong(firstRace);
    this.source = source;
  }

  boolean prefersRegisters() {
    return winner != null;
  }

  void advance(NormalFormLanes lanes, int steps) {
    Registers registers = winner;
    if (registers != null) {
      lanes.advanceIn(registers, steps);
      return;
    }
    boolean due = stepsToRace.addAndGet(-(long) lanes.count * steps) < 0;
    int taken = 0;
    if (due && steps >= 2 * RACE_STEPS && racing.tryLock()) {
      try {
        taken = race(lanes);
      } finally {
        racing.unlock();
      }
    }
    lanes.advanceInArrays(steps - taken);
  }

  /** Returns the steps that the race took. */
  private int race(NormalFormLanes lanes) {
    if (races++ == 0) {
      rival = source.get();
    }
    if (rival.isEmpty()) {
      stepsToRace.set(Long.MAX_VALUE);
      return 0;
    }
    long start = System.nanoTime();
    lanes.advanceIn(rival.get(), RACE_STEPS);
    long middle = System.nanoTime();
    lanes.advanceInArrays(RACE_STEPS);
    wins = middle - start < System.nanoTime() - middle ? wins + 1 : 0;
    if (wins == WINS_IN_A_ROW) {
      winner = rival.get();
    }
    stepsToRace.set(wins > 0 ? 0 : races * WAIT_INCREASE);
    return 2 * RACE_STEPS;
  }
}
