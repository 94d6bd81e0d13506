package crease.orbits.internal;

import crease.base.Interruption;
import crease.orbits.internal.compiler.LaneStep;
import crease.orbits.internal.compiler.TangentStep;
import java.util.List;

/**
 * Follows the orbits of one family's formulas at many parameters side by side, in a {@link
 * LaneStep}. An orbit takes a block of steps alone if it cannot accept what its lane gives, so each
 * ends just as it would have done by itself.
 */
public final class FormulaLanes {
  /** All the rows should fit a first-level cache. */
  private static final int NUMBERS_IN_CACHE = 3000;

  private static final int SHORTEST_ROW = 64;
  private static final int FEWEST_LANES = 8;

  private final VectorOrbit[] orbits;
  private final LaneStep step;
  private final double[][] rows;
  private final double[] state;
  private int count;

  private FormulaLanes(List<VectorOrbit> group) {
    TangentStep.Lanes code = group.get(0).step().lanes();
    this.orbits = group.toArray(VectorOrbit[]::new);
    this.step = code.step();
    this.count = orbits.length;
    this.rows = SimdLanes.alignedRows(code.rows(), count);
    this.state = new double[orbits[0].state.length];
    for (int lane = 0; lane < count; lane++) {
      put(orbits[lane].state, 0, lane);
      put(orbits[lane].fixed(), 2 * state.length, lane);
    }
  }

  /** Follows orbits without jitter, which share their equations and their batches. */
  public static void follow(List<VectorOrbit> orbits) {
    long size = orbits.size();
    if (size < FEWEST_LANES) {
      orbits.forEach(orbit -> orbit.follow(taken -> {}));
      return;
    }
    int most = Math.max(SHORTEST_ROW, NUMBERS_IN_CACHE / orbits.get(0).step().lanes().rows());
    long groups = (size + most - 1) / most;
    for (long g = 0; g < groups; g++) {
      List<VectorOrbit> group =
          orbits.subList((int) (size * g / groups), (int) (size * (g + 1) / groups));
      new FormulaLanes(group).run(group.get(0).batches);
    }
  }

  private void run(Batches batches) {
    long taken = 0;
    for (int mark = 0; mark < batches.marks(); mark++) {
      long end = taken + batches.stepsTo(mark);
      while (taken < end && count > 0) {
        Interruption.check();
        int steps = (int) Math.min(TangentOrbit.BLOCK, end - taken);
        advance(steps);
        collect(taken, steps);
        taken += steps;
      }
      for (int lane = 0; lane < count; lane++) {
        orbits[lane].close(mark);
      }
    }
  }

  private void advance(int steps) {
    for (int n = 0; n < steps; n++) {
      step.run(rows, count);
      for (int i = 0; i < state.length; i++) {
        double[] old = rows[i];
        rows[i] = rows[state.length + i];
        rows[state.length + i] = old;
      }
    }
  }

  /** Hands each orbit its lane's state, and takes it back rescaled. */
  private void collect(long taken, int steps) {
    for (int lane = count - 1; lane >= 0; lane--) {
      VectorOrbit orbit = orbits[lane];
      for (int i = 0; i < state.length; i++) {
        state[i] = rows[i][lane];
      }
      if (!orbit.accept(state, steps)) {
        orbit.advance(taken, steps);
      }
      orbit.checkEscape();
      put(orbit.state, 0, lane);
      if (orbit.hasEnded()) {
        remove(lane);
      }
    }
  }

  private void put(double[] numbers, int firstRow, int lane) {
    for (int i = 0; i < numbers.length; i++) {
      rows[firstRow + i][lane] = numbers[i];
    }
  }

  /** Removes a lane, by moving the last lane into its place. */
  private void remove(int lane) {
    count--;
    orbits[lane] = orbits[count];
    for (double[] row : rows) {
      row[lane] = row[count];
    }
  }
}
