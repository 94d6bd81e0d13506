package crease.certificate.corollary;

import crease.exact.interval.Range;

/**
 * The norm of one cell: the vector L v has the Euclidean length of v. Any invertible L gives a
 * norm, so it needs no check.
 */
final class CellNorm {
  private final RangeMatrix outward;
  private final RangeMatrix inward;

  /**
   * The norm whose L has these entries on and below its diagonal, and 0 above.
   *
   * @throws ArithmeticException if that is singular, or not finite
   */
  CellNorm(double[][] lower) {
    this.outward = RangeMatrix.of(lower.length, (a, b) -> Range.of(b > a ? 0 : lower[a][b]));
    this.inward = outward.lowerInverse();
  }

  /** A derivative, in coordinates in which this norm and that of its image are Euclidean. */
  RangeMatrix carry(RangeMatrix derivative, CellNorm to) {
    return to.inward.times(derivative).times(outward);
  }
}
