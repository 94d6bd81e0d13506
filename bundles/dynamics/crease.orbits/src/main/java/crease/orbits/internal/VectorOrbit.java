package crease.orbits.internal;

import crease.orbits.Estimate;
import crease.orbits.NumericMap;
import crease.orbits.Stepper;
import crease.orbits.internal.compiler.Loop;
import crease.orbits.internal.compiler.TangentStep;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * An orbit of compiled formulas in one or two variables. One exponent is the growth of a tangent
 * vector, and in the plane their sum is that of an area.
 *
 * <p>A block of steps runs with no checks at all. If its result is not finite, or nearly overflows,
 * it is taken again in shorter blocks, down to the single step that is at fault.
 */
public final class VectorOrbit extends TangentOrbit {
  private static final double LARGEST = 0x1p900;
  private static final int PARTS_OF_A_BLOCK = 16;

  private final TangentStep step;
  private final Loop loop;
  private final double[] fixed;
  private final double[] trial;
  private final Growth length;
  private final Growth area;
  private final boolean areaVaries;
  private final double aspect;
  private final @Nullable JitteredStepper jittered;

  /** An orbit that is yet to be followed, of formulas that have a tangent step. */
  public VectorOrbit(
      NumericMap map, FormulaMap formulas, Batches batches, double[] start, boolean jittered) {
    super(map, batches, Arrays.copyOf(start, formulas.tangentStep().orElseThrow().length()));
    this.step = formulas.tangentStep().orElseThrow();
    this.loop = step.loop();
    this.fixed = formulas.fixed();
    this.trial = new double[state.length];
    this.length = new Growth(batches);
    this.area = new Growth(batches);
    this.areaVaries = state.length > 2 * dimension;
    this.aspect = tangentUnit(dimension - 1);
    this.jittered = jittered ? new JitteredStepper(map, 0) : null;
    Arrays.fill(state, dimension, state.length, 1);
    restartVector();
  }

  TangentStep step() {
    return step;
  }

  double[] fixed() {
    return fixed;
  }

  @Override
  void advance(long taken, int steps) {
    if (jittered == null) {
      advancePlainly(taken, steps);
      return;
    }
    double[] point = point();
    double[] jacobian = new double[dimension * dimension];
    for (int n = 0; n < steps && !hasEnded(); n++) {
      advancePlainly(taken + n, 1);
      if (jittered.step(point, jacobian) == Stepper.Outcome.STEPPED) {
        System.arraycopy(point, 0, state, 0, dimension);
      } else {
        checkEscape();
      }
    }
  }

  private void advancePlainly(long taken, int steps) {
    System.arraycopy(state, 0, trial, 0, state.length);
    loop.run(trial, fixed, steps);
    if (accept(trial, steps)) {
      return;
    }
    if (steps == 1) {
      fail(taken + 1, point());
      return;
    }
    int part = Math.max(1, steps / PARTS_OF_A_BLOCK);
    for (int done = 0; done < steps && !hasEnded(); done += part) {
      advancePlainly(taken + done, Math.min(part, steps - done));
    }
  }

  /** Moves on to the state that some steps have led to, unless that is in doubt. */
  boolean accept(double[] next, int steps) {
    int last = dimension - 1;
    double size = Math.abs(next[dimension]) + Math.abs(next[dimension + last]);
    double areaSize = areaVaries ? Math.abs(next[2 * dimension]) : 1;
    if (!Double.isFinite(next[0] + next[last])
        || !isSound(size, length, steps)
        || !isSound(areaSize, area, steps)) {
      return false;
    }
    double factor = length.rescale(size);
    for (int i = 0; i < dimension; i++) {
      state[i] = next[i];
      state[dimension + i] = next[dimension + i] * factor;
    }
    if (size == 0) {
      length.collapse();
      restartVector();
    }
    if (areaSize == 0) {
      area.collapse();
    } else if (areaVaries) {
      state[2 * dimension] = areaSize * area.rescale(areaSize);
    }
    return true;
  }

  /** A tiny size may have underflowed on the way, which is no matter after a collapse. */
  private static boolean isSound(double size, Growth growth, int steps) {
    return steps == 1
        ? Double.isFinite(size)
        : size < LARGEST && (size > 1 / LARGEST || growth.hasCollapsed());
  }

  private void restartVector() {
    state[dimension] = ExponentSums.FIRST_U;
    state[2 * dimension - 1] = ExponentSums.FIRST_V * aspect;
  }

  @Override
  void closeGrowth(int mark) {
    double u = state[dimension];
    double v = state[2 * dimension - 1] / aspect;
    length.close(mark, FastMath.log(u * u + v * v) / 2);
    if (areaVaries) {
      area.close(mark, FastMath.log(state[2 * dimension]));
    }
  }

  @Override
  List<Estimate.Exponent> exponents() {
    if (dimension == 1) {
      return List.of(batches.mean(length.sums()));
    }
    double[] areas = area.sums();
    if (!areaVaries) {
      double each = FastMath.log(Math.abs(step.determinant(fixed).orElseThrow()));
      Arrays.setAll(areas, mark -> each * (double) batches.stepsTo(mark));
    }
    return batches.means(length.sums(), areas);
  }
}
