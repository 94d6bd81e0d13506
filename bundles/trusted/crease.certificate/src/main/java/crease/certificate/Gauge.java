package crease.certificate;

import crease.exact.Matrix;
import crease.exact.Rational;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A way to measure tangent vectors or areas in each cell, said to grow at a rate per step. */
@ProviderType
public sealed interface Gauge permits ConeGauge, AreaGauge {
  /** The factor by which lengths grow in one step of the map. */
  Rational rate();

  /** How many cells it serves. */
  int size();

  /**
   * Condition 4 for one edge, decided exactly.
   *
   * @param matrices the derivative along the edge lies in their convex hull
   * @param steps how many steps of the map the edge takes: in a certificate, one
   * @return why it fails; empty if it holds
   */
  Optional<String> flaw(int from, int to, List<Matrix> matrices, int steps);

  /** For an edge with no {@link #flaw}, the least factor by which it multiplies a set's size. */
  Rational gain(int from, int to, List<Matrix> matrices);
}
