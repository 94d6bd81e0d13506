package crease.orbits.internal;

import java.util.Optional;

/** Evaluates one map in doubles, in its own coordinates. Not for several threads at once. */
public interface Evaluator {
  /** Writes a point's image to the start of another array. What has no value is NaN. */
  void image(double[] point, double[] out);

  /** As {@link #image}, and after it the Jacobian, row by row. */
  void linearise(double[] point, double[] out);

  /** In words, why a point has no image; empty if it has one, or if a number just overflows. */
  Optional<String> fault(double[] point);
}
