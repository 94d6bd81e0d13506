package crease.orbits;

import crease.base.Interruption;
import crease.orbits.internal.Jitter;
import java.util.Optional;

/**
 * Iterates a point and a tangent vector, and remembers the last pieces visited.
 *
 * <p>Each step is jittered, since rounding alone can drop an orbit on an unstable cycle for good.
 */
final class OrbitStepper {
  /** How many of the last pieces are remembered. A power of two. */
  static final int MEMORY = 512;

  private static final int STEPS_BETWEEN_POLLS = 1 << 16;
  private static final double LONGEST_TANGENT = 1e30;
  private static final double LN_2 = StrictMath.log(2);

  private final RoundedMap map;
  private final Jitter jitter;
  private final char[] pieces = new char[MEMORY];
  private long steps;
  private double x;
  private double y;
  private double u = 0.6;
  private double v = 0.8;

  OrbitStepper(RoundedMap map, Position start, long seed) {
    this.map = map;
    this.jitter = new Jitter(seed);
    moveTo(start);
  }

  Position position() {
    return new Position(x, y);
  }

  void moveTo(Position point) {
    x = point.x();
    y = point.y();
  }

  /** The number of steps taken so far. */
  long steps() {
    return steps;
  }

  /** The piece that acted so many steps ago, from 1 to {@link #MEMORY}. */
  int piece(int ago) {
    return pieces[(int) (steps - ago) & (MEMORY - 1)];
  }

  /** Takes at least one step; empty if the point escapes. */
  Optional<Stretch> walk(int count) {
    double left = Double.MAX_VALUE;
    double right = -left;
    double bottom = left;
    double top = right;
    double length = Math.abs(u) + Math.abs(v);
    long doublings = 0;
    for (int n = 1; n <= count; n++) {
      if (n % STEPS_BETWEEN_POLLS == 0) {
        Interruption.check();
      }
      doublings += push(step());
      if (RoundedMap.escaped(x, y)) {
        return Optional.empty();
      }
      left = x < left ? x : left;
      right = x > right ? x : right;
      bottom = y < bottom ? y : bottom;
      top = y > top ? y : top;
    }
    double growth = doublings * LN_2 + StrictMath.log((Math.abs(u) + Math.abs(v)) / length);
    return Optional.of(
        new Stretch(count, growth, new double[] {left, bottom}, new double[] {right, top}));
  }

  /** Moves the point alone, and gives the piece that acted. */
  int step() {
    int piece = map.piece(x, y);
    pieces[(int) steps++ & (MEMORY - 1)] = (char) piece;
    double nextX = map.nextX(piece, x, y) + jitter.next();
    y = map.nextY(piece, x, y) + jitter.next();
    x = nextX;
    return piece;
  }

  /** Maps the tangent vector, and returns the power of two that was taken out of it. */
  private int push(int piece) {
    double nextU = map.tangentX(piece, u, v);
    v = map.tangentY(piece, u, v);
    u = nextU;
    double length = Math.abs(u) + Math.abs(v);
    if (length > 1 / LONGEST_TANGENT && length < LONGEST_TANGENT) {
      return 0;
    }
    int exponent = Math.getExponent(length);
    boolean lost = exponent < Double.MIN_EXPONENT || exponent > Double.MAX_EXPONENT;
    u = lost ? 0.6 : Math.scalb(u, -exponent);
    v = lost ? 0.8 : Math.scalb(v, -exponent);
    return exponent;
  }
}
