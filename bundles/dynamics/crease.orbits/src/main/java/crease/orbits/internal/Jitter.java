package crease.orbits.internal;

/** Noise of at most 1e-14 units, from Knuth's linear congruential generator. */
public final class Jitter {
  private static final double SCALE = 1e-14 / Integer.MAX_VALUE;

  private long state;

  public Jitter(long seed) {
    state = seed * 0x9E3779B97F4A7C15L;
  }

  public double next() {
    return SCALE * nextInt();
  }

  /** A number from 0 to 1. */
  public double share() {
    return 0.5 + 0x1p-32 * nextInt();
  }

  private int nextInt() {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (int) (state >> Integer.SIZE);
  }
}
