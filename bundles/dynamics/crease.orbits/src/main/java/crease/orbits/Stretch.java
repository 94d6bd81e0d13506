package crease.orbits;

/** What some steps of an orbit showed. */
final class Stretch {
  private final int steps;
  private final double growth;
  private final double[] low;
  private final double[] high;

  /**
   * Keeps the arrays that it is given.
   *
   * @param growth the logarithm of the factor by which the tangent vector grew
   * @param low with {@code high}, the corners of the smallest box that holds the points, in units
   */
  Stretch(int steps, double growth, double[] low, double[] high) {
    this.steps = steps;
    this.growth = growth;
    this.low = low;
    this.high = high;
  }

  int steps() {
    return steps;
  }

  double growth() {
    return growth;
  }

  double rate() {
    return growth / steps;
  }

  /** The longest side of its box. */
  double size() {
    return distance(low, high);
  }

  /** How far the corners of its box are from those of another. */
  double gap(Stretch other) {
    return distance(low, other.low) + distance(high, other.high);
  }

  private static double distance(double[] one, double[] other) {
    double distance = 0;
    for (int i = 0; i < one.length; i++) {
      distance = Math.max(distance, Math.abs(one[i] - other[i]));
    }
    return distance;
  }
}
