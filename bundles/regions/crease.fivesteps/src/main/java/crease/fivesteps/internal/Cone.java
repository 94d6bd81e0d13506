package crease.fivesteps.internal;

/**
 * The interval J, grown word by word, and the tests of steps 4 and 5 on it. A test gives 1 if it
 * certainly holds, -1 if it certainly fails, and 0 if that is in doubt.
 *
 * <p>No angles are compared. With the first word's fixed points s and u, each stable direction is
 * written s + t u and each unstable one u + r s. J is the range of t, which holds 0. Words that
 * share a direction, as when tauR = 0, raise no doubt: only the range matters, not which words give
 * its ends.
 */
final class Cone {
  private final Ray s = new Ray();
  private final Ray u = new Ray();
  private final Ball leastT = new Ball();
  private final Ball greatestT = new Ball();
  private final Ball leastR = new Ball();
  private final Ball greatestR = new Ball();

  private final Ray from = new Ray();
  private final Ray to = new Ray();
  private final Ball fromSquared = new Ball();
  private final Ball toSquared = new Ball();
  private final Ball fromDotTo = new Ball();

  private final Ball one = new Ball().exactly(1);
  private final Ray v = new Ray();
  private final Ray w = new Ray();
  private final Ball first = new Ball();
  private final Ball second = new Ball();

  /** Starts again from the first word. */
  void start(WordMatrix word) {
    word.fixedPoints(s, u);
    leastT.exactly(0);
    greatestT.exactly(0);
    leastR.exactly(0);
    greatestR.exactly(0);
  }

  /** Takes in another word's fixed points. */
  void add(WordMatrix word) {
    word.fixedPoints(v, w);
    Ball t = first.quotient(s.cross(v, first), v.cross(u, second));
    leastT.least(leastT, t);
    greatestT.greatest(greatestT, t);
    Ball r = first.quotient(w.cross(u, first), s.cross(w, second));
    leastR.least(leastR, r);
    greatestR.greatest(greatestR, r);
  }

  /**
   * Fixes J's ends, and tests that it holds no unstable direction. The direction u + r s has t = 1
   * / r, which is in J exactly when r t &gt;= 1 at one of J's ends.
   */
  int close() {
    int turn = s.cross(u, first).sign();
    if (turn == 0) {
      return 0;
    }
    from.along(s, turn > 0 ? leastT : greatestT, u);
    to.along(s, turn > 0 ? greatestT : leastT, u);
    from.dot(from, fromSquared);
    to.dot(to, toSquared);
    from.dot(to, fromDotTo);
    return Math.min(
        first.cross(one, one, leastT, leastR).sign(),
        second.cross(one, one, greatestT, greatestR).sign());
  }

  /**
   * Tests that H = 1 has two roots, and that H &gt; 1 on J. The form B(v, w) = Mv.Mw - v.w is then
   * indefinite, so B(from, to)^2 &gt;= B(from, from) B(to, to), and B(v, v) is positive throughout
   * J exactly when those three values are.
   */
  int isExpandedBy(WordMatrix word) {
    word.apply(from, v);
    word.apply(to, w);
    int atFrom = first.difference(v.dot(v, first), fromSquared).sign();
    int atTo = first.difference(w.dot(w, first), toSquared).sign();
    int between = first.difference(v.dot(w, first), fromDotTo).sign();
    return Math.min(Math.min(atFrom, atTo), Math.min(between, word.hasTwoRoots()));
  }

  /**
   * Lowers a ball to the least H^2 on J of a word that has passed step 5. That is at an end, since
   * H has one local minimum and is below 1 there.
   */
  void lowerToHSquared(WordMatrix word, Ball least, boolean isFirst) {
    word.apply(from, v);
    word.apply(to, w);
    first.quotient(v.dot(v, first), fromSquared);
    second.quotient(w.dot(w, second), toSquared);
    least.least(isFirst ? first : least, second.least(first, second));
  }

  /** The end of J from which it runs anticlockwise. */
  Ray from() {
    return from;
  }

  Ray to() {
    return to;
  }
}
