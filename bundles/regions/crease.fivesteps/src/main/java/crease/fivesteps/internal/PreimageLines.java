package crease.fivesteps.internal;

import java.util.Arrays;

/**
 * Where the preimages of x = 0 under f_L meet it: all that steps 1 and 2 need of tauL and deltaL.
 * Points that share those two share this work.
 *
 * <p>In the terms of {@link Powers}, line p has the slope -u_(p+1) / u_p, so it follows line p - 1
 * exactly when u_p &gt; 0. Its corner (0, c_p) has c_p = -w_p / u_p. After p + 1 steps the corner
 * enters x &gt; 0 at (s_p / u_p, 0), where s_p = w_(p+1) u_p - w_p u_(p+1) = u_p + deltaL s_(p-1).
 */
final class PreimageLines {
  /**
   * One line.
   *
   * @param depth -c_p: the corner is (0, -depth)
   * @param reach -(c_p + 1): its image is (-reach, 0)
   * @param entry it enters x &gt; 0 at (entry, 0)
   */
  record Line(Ball depth, Ball reach, Ball entry) {}

  private final Powers left = new Powers();
  private final Line[] lines;
  private final Ball s = new Ball();
  private int known;

  PreimageLines(int maxP) {
    lines = new Line[maxP + 1];
    Arrays.setAll(lines, p -> new Line(new Ball(), new Ball(), new Ball()));
  }

  void set(Ball tauL, Ball deltaL) {
    if (left.set(tauL, deltaL)) {
      known = 0;
      s.exactly(0);
    }
  }

  Powers powers() {
    return left;
  }

  /** Given that line p - 1 exists: 1 if line p does, -1 if not, and 0 if that is in doubt. */
  int exists(int p) {
    return left.term(p).u().sign();
  }

  Line line(int p) {
    while (known < p) {
      extend();
    }
    return lines[p];
  }

  private void extend() {
    int p = ++known;
    Powers.Term term = left.term(p);
    lines[p].depth().quotient(term.w(), term.u());
    lines[p].reach().quotient(left.term(p - 1).w(), term.u());
    lines[p].entry().quotient(s.productPlus(left.delta(), s, term.u()), term.u());
  }
}
