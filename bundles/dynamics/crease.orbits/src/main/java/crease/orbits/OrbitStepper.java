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

  /**
   * Takes at least one step; empty if the point escapes. This is the hot loop of every search for
   * attractors, so it does the work of {@link #step} on local variables.
   */
  Optional<Stretch> walk(int count) {
    double px = x;
    double py = y;
    double pu = u;
    double pv = v;
    double left = Double.MAX_VALUE;
    double right = -left;
    double bottom = left;
    double top = right;
    long doublings = 0;
    int n = 0;
    boolean escaped = false;
    while (n < count && !escaped) {
      int piece = map.piece(px, py);
      pieces[(int) (steps + n) & (MEMORY - 1)] = (char) piece;
      double[] f = map.sharedFormula(piece);
      double nextX = f[0] * px + f[1] * py + f[4] + jitter.next();
      py = f[2] * px + f[3] * py + f[5] + jitter.next();
      px = nextX;
      double nextU = f[0] * pu + f[1] * pv;
      pv = f[2] * pu + f[3] * pv;
      pu = nextU;

      double length = Math.abs(pu) + Math.abs(pv);
      if (!(length > 1 / LONGEST_TANGENT && length < LONGEST_TANGENT)) {
        int exponent = Math.getExponent(length);
        boolean lost = exponent < Double.MIN_EXPONENT || exponent > Double.MAX_EXPONENT;
        pu = lost ? 0.6 : Math.scalb(pu, -exponent);
        pv = lost ? 0.8 : Math.scalb(pv, -exponent);
        doublings += exponent;
      }
      if (!(px >= left && px <= right && py >= bottom && py <= top)) {
        escaped = RoundedMap.escaped(px, py);
        left = px < left ? px : left;
        right = px > right ? px : right;
        bottom = py < bottom ? py : bottom;
        top = py > top ? py : top;
      }
      if (++n % STEPS_BETWEEN_POLLS == 0) {
        Interruption.check();
      }
    }
    double factor = (Math.abs(pu) + Math.abs(pv)) / (Math.abs(u) + Math.abs(v));
    steps += n;
    x = px;
    y = py;
    u = pu;
    v = pv;
    if (escaped) {
      return Optional.empty();
    }
    double growth = doublings * LN_2 + StrictMath.log(factor);
    return Optional.of(
        new Stretch(count, growth, new double[] {left, bottom}, new double[] {right, top}));
  }

  /** Moves the point alone. */
  void step() {
    int piece = map.piece(x, y);
    pieces[(int) steps++ & (MEMORY - 1)] = (char) piece;
    double nextX = map.nextX(piece, x, y) + jitter.next();
    y = map.nextY(piece, x, y) + jitter.next();
    x = nextX;
  }
}
