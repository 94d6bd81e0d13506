package crease.orbits.internal;

/**
 * The logarithmic growth of one length or area, between the marks of some {@link Batches}.
 *
 * <p>What grows is rescaled by powers of two alone. That is exact, so the sums do not depend on how
 * often it is done.
 */
final class Growth {
  private static final double LN_2 = StrictMath.log(2);

  private final double[] sums;
  private long doublings;
  private double lastLogarithm;
  private boolean collapsed;

  Growth(Batches batches) {
    this.sums = new double[batches.marks()];
  }

  /** Records growth to this size, and gives the factor that brings it into [1, 2). */
  double rescale(double size) {
    int exponent = Math.min(Math.getExponent(size), Double.MAX_EXPONENT - 1);
    doublings += exponent;
    return Double.longBitsToDouble((long) (Double.MAX_EXPONENT - exponent) << 52);
  }

  /** Records that the derivative made it zero. */
  void collapse() {
    collapsed = true;
  }

  /** Whether it has been zero since the last mark. */
  boolean hasCollapsed() {
    return collapsed;
  }

  /** Records the logarithm of its size, just rescaled, at a mark. */
  void close(int mark, double logarithm) {
    sums[mark] =
        collapsed ? Double.NEGATIVE_INFINITY : doublings * LN_2 + logarithm - lastLogarithm;
    lastLogarithm = logarithm;
    doublings = 0;
    collapsed = false;
  }

  /** By mark: the growth since the mark before. */
  double[] sums() {
    return sums;
  }
}
