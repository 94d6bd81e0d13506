package crease.orbits.internal;

import crease.orbits.RoundedMap;
import crease.orbits.internal.registers.Registers;
import java.util.Arrays;
import java.util.List;

/**
 * Lanes of normal forms that share a mu of 1 or -1.
 *
 * <p>They are stepped in arrays or in {@link Registers}, to the same bits. In arrays y is not
 * stored, since it is -delta times the last x: x' = tau x - delta x_last + mu takes the place of
 * x_last. That sum is 0 or at least 2^-54 in size, so no piece is ever in doubt.
 */
final class NormalFormLanes extends SimdLanes {
  private static final int ROWS = 13;
  private static final double TINY = 0x1p-101;

  /** The weight of the piece that applies. Parameters are stored divided by it. */
  private static final double CHOSEN = 2 * TINY;

  private final LoopChoice choice;
  private final double mu;
  private final double[] tauL = row();
  private final double[] tauR = row();
  private final double[] minusDeltaL = row();
  private final double[] minusDeltaR = row();
  private final double[] tau = row();
  private final double[] leftWeights = row();
  private double[] minusDelta = row();
  private double[] lastMinusDelta = row();

  // The registers have their own count, and the parameters as they are.
  private final double[] leftMus = row();
  private final double[] plainTauL = row();
  private final double[] plainTauR = row();
  private final double[] plainMinusDeltaL = row();
  private final double[] plainMinusDeltaR = row();

  NormalFormLanes(List<RoundedMap> maps, LoopChoice choice) {
    super(maps.size(), ROWS, Registers.room(maps.size()));
    this.choice = choice;
    mu = mu(maps.get(0));
    for (int i = 0; i < count; i++) {
      double[] left = maps.get(i).formula(0);
      double[] right = maps.get(i).formula(1);
      tauL[i] = left[0] / CHOSEN;
      tauR[i] = right[0] / CHOSEN;
      minusDeltaL[i] = left[2] / CHOSEN;
      minusDeltaR[i] = right[2] / CHOSEN;
      plainTauL[i] = left[0];
      plainTauR[i] = right[0];
      plainMinusDeltaL[i] = left[2];
      plainMinusDeltaR[i] = right[2];
    }
  }

  static boolean suits(RoundedMap map) {
    return map.isNormalForm() && Math.abs(mu(map)) == 1;
  }

  static double mu(RoundedMap map) {
    return map.nextX(0, 0, 0);
  }

  @Override
  void advance(int steps) {
    choice.advance(this, steps);
  }

  void advanceIn(Registers registers, int steps) {
    // Nothing rescales the last block's unused lanes, and subnormal numbers are slow.
    Arrays.fill(u, count, Registers.room(count), 0);
    Arrays.fill(v, count, Registers.room(count), 0);
    double[][] rows = {
      x, y, u, v, leftMus, plainTauL, plainTauR, plainMinusDeltaL, plainMinusDeltaR
    };
    int leftOver = registers.advance(rows, count, steps, mu);
    if (leftOver > 0) {
      advanceInArrays(leftOver);
    }
  }

  /** Within this method, y and v hold the previous x and u, not yet multiplied by -delta. */
  void advanceInArrays(int steps) {
    Arrays.fill(lastMinusDelta, 1);
    for (int n = 0; n < steps; n++) {
      weigh(count, x, tau, leftWeights);
      choose(count, tau, tauL, tauR, minusDelta, minusDeltaL, minusDeltaR);
      step(count, x, y, u, v, tau, lastMinusDelta, mu);
      swap();
    }
    multiply(count, y, v, lastMinusDelta);
  }

  @Override
  void collectVisits(int lane, long steps, double[] visits) {
    visits[0] = leftWeights[lane] / CHOSEN + leftMus[lane] * mu;
    visits[1] = (double) steps - visits[0];
    leftWeights[lane] = 0;
    leftMus[lane] = 0;
  }

  @Override
  boolean isDoubtful(int lane) {
    return false;
  }

  private void swap() {
    double[] spare = x;
    x = y;
    y = spare;
    spare = u;
    u = v;
    v = spare;
    spare = minusDelta;
    minusDelta = lastMinusDelta;
    lastMinusDelta = spare;
  }

  /** Finds the left piece's weight, and adds it to a sum. */
  private static void weigh(int count, double[] x, double[] weight, double[] sum) {
    for (int i = 0; i < count; i++) {
      double q = TINY - (x[i] + Math.abs(x[i]));
      double left = q + Math.abs(q);
      weight[i] = left;
      sum[i] += left;
    }
  }

  /** Selects tau and -delta by the left piece's weight, which the array tau holds on entry. */
  private static void choose(
      int count,
      double[] tau,
      double[] tauL,
      double[] tauR,
      double[] factor,
      double[] factorL,
      double[] factorR) {
    for (int i = 0; i < count; i++) {
      double left = tau[i];
      double right = CHOSEN - left;
      tau[i] = left * tauL[i] + right * tauR[i];
      factor[i] = left * factorL[i] + right * factorR[i];
    }
  }

  private static void step(
      int count,
      double[] x,
      double[] lastX,
      double[] u,
      double[] lastU,
      double[] tau,
      double[] factor,
      double mu) {
    for (int i = 0; i < count; i++) {
      double t = tau[i];
      double f = factor[i];
      lastX[i] = t * x[i] + f * lastX[i] + mu;
      lastU[i] = t * u[i] + f * lastU[i];
    }
  }

  private static void multiply(int count, double[] y, double[] v, double[] factor) {
    for (int i = 0; i < count; i++) {
      y[i] *= factor[i];
      v[i] *= factor[i];
    }
  }
}
