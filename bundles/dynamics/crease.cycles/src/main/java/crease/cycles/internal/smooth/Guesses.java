package crease.cycles.internal.smooth;

import crease.base.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The guesses from which Newton's method comes to a cycle, without any proof of that. */
public final class Guesses {
  /** Points within so many units are taken to be of one cycle. */
  private static final double SAME = 1e-7;

  private Guesses() {}

  /** The cycles that so many guesses for each period lead to, each once. */
  public static List<double[][]> converged(Territory territory, int maxPeriod, int tries) {
    Seeds seeds = new Seeds(territory);
    Shooting shooting = new Shooting(territory.map(), territory.units());
    List<double[][]> cycles = new ArrayList<>();
    for (int period = 1; period <= maxPeriod; period++) {
      for (int turn = 0; turn < tries; turn++) {
        Interruption.check();
        shooting
            .from(seeds.next(period, turn))
            .filter(cycle -> cycles.stream().noneMatch(known -> has(known, cycle[0], territory)))
            .ifPresent(
                cycle -> {
                  cycles.add(cycle);
                  seeds.learn(cycle);
                });
      }
    }
    return cycles;
  }

  private static boolean has(double[][] cycle, double[] point, Territory territory) {
    return Arrays.stream(cycle).anyMatch(one -> territory.units().areNear(one, point, SAME));
  }
}
