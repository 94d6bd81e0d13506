package crease.orbits;

import crease.orbits.internal.Evaluator;
import java.util.Optional;

/**
 * Takes steps of a {@link NumericMap}, just as its formulas are written, and allocates nothing.
 * Rounding can drop such an orbit on an unstable cycle, as it does every orbit of mod(2 x, 1): for
 * a typical one, use a {@link NumericOrbit}. Not for several threads at once.
 */
public final class Stepper {
  /** How a step ended. Unless it is {@link #STEPPED}, the point is left as it was. */
  public enum Outcome {
    STEPPED,
    /** The image is so far away that the orbit is taken to diverge. */
    ESCAPED,
    /** The point is outside the domain of a formula; see {@link Stepper#fault}. */
    UNDEFINED
  }

  private final Evaluator evaluator;
  private final int dimension;
  private final double[] bounds;
  private final double[] out;

  Stepper(Evaluator evaluator, Units units, int dimension) {
    this.evaluator = evaluator;
    this.dimension = dimension;
    this.bounds = new double[dimension];
    this.out = new double[dimension + dimension * dimension];
    for (int i = 0; i < dimension; i++) {
      // A variable that only decays has a small unit, and yet it may start anywhere.
      double size = Math.max(1, units.unit(i) + Math.abs(units.origin(i)));
      bounds[i] = RoundedMap.ESCAPE * size;
    }
  }

  /** Replaces a point by its image. */
  public Outcome step(double[] point) {
    evaluator.image(point, out);
    return moveOn(point);
  }

  /**
   * Replaces a point by its image, and gives the derivative at the point that it was.
   *
   * @param jacobian gets the derivative of variable i's next value by variable j at i * dimension +
   *     j. That is not finite where a slope is vertical, as is that of sqrt(x) at 0
   */
  public Outcome step(double[] point, double[] jacobian) {
    evaluator.linearise(point, out);
    System.arraycopy(out, dimension, jacobian, 0, dimension * dimension);
    return moveOn(point);
  }

  /** Why a point has no image, if it has none: a phrase such as "1/x divides by zero". */
  public Optional<String> fault(double[] point) {
    return evaluator.fault(point);
  }

  /** Whether a point is so far away that its orbit is taken to diverge, or has overflowed. */
  public boolean hasEscaped(double[] point) {
    for (int i = 0; i < dimension; i++) {
      if (!(Math.abs(point[i]) < bounds[i])) {
        return true;
      }
    }
    return false;
  }

  private Outcome moveOn(double[] point) {
    if (hasEscaped(out)) {
      return hasNoValue() && fault(point).isPresent() ? Outcome.UNDEFINED : Outcome.ESCAPED;
    }
    for (int i = 0; i < dimension; i++) {
      point[i] = out[i];
    }
    return Outcome.STEPPED;
  }

  private boolean hasNoValue() {
    for (int i = 0; i < dimension; i++) {
      if (Double.isNaN(out[i])) {
        return true;
      }
    }
    return false;
  }
}
