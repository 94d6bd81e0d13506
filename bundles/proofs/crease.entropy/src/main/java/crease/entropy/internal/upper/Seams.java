package crease.entropy.internal.upper;

import crease.certificate.entropy.upper.UpperBound;
import crease.exact.Interval;
import crease.exact.interval.Range;
import java.util.List;
import java.util.Optional;

/** Chooses seams, where one piece holds orbits that stay far apart. */
final class Seams {
  /** A box is wide if a side is more than this share of the region's. */
  private static final double WIDE = 0.1;

  private Seams() {}

  /** A seam across the widest side of a box, if that is wide. */
  static Optional<UpperBound.Seam> across(List<Range> box, List<Interval> region) {
    Optional<UpperBound.Seam> seam = Optional.empty();
    double widest = WIDE;
    for (int a = 0; a < box.size(); a++) {
      Range all = Range.of(region.get(a));
      double low = Math.max(all.low(), box.get(a).low());
      double high = Math.min(all.high(), box.get(a).high());
      double share = (high - low) / (all.high() - all.low());
      if (share > widest) {
        widest = share;
        seam = Optional.of(new UpperBound.Seam(a, Range.exactly(simplest(low, high))));
      }
    }
    return seam;
  }

  /**
   * The number with the fewest binary digits in the middle half of a range. A map of the line often
   * turns at such a number, and a seam there leaves it monotone on both sides.
   */
  private static double simplest(double low, double high) {
    double middle = low / 2 + high / 2;
    double reach = (high - low) / 4;
    double unit = Math.scalb(4.0, Math.getExponent(high - low));
    while (Math.abs(Math.rint(middle / unit) * unit - middle) > reach) {
      unit /= 2;
    }
    return Math.rint(middle / unit) * unit;
  }
}
