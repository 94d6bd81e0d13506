package crease.cover;

import java.util.Locale;

/** What became of a box. */
public enum Fate {
  /** The claim, such as chaos, is proved of every map in it. */
  PROVED,
  /** Sampled orbits settled on regular motion throughout, which is an estimate. */
  PERIODIC,
  /** Sampled orbits escaped throughout, which is an estimate. */
  DIVERGENT,
  /** Nothing is known of the box as a whole; its halves may be settled at a later level. */
  OPEN,
  /** No point of it lies in the covering's {@link Region}, which is shown and not estimated. */
  OUTSIDE,
  /** No sampled orbit settled on a cycle, which is an estimate. */
  APERIODIC;

  /** The word in files and reports. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
