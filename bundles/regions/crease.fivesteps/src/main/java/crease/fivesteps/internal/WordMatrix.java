package crease.fivesteps.internal;

/**
 * The matrix M = A_R^q A_L^p of one word at a time, with the rows (a, b) and (c, d). A test gives 1
 * if it certainly holds, -1 if it certainly fails, and 0 if that is in doubt.
 */
final class WordMatrix {
  private final Ball a = new Ball();
  private final Ball b = new Ball();
  private final Ball c = new Ball();
  private final Ball d = new Ball();
  private final Ball determinant = new Ball();

  private final Ball one = new Ball().exactly(1);
  private final Ball four = new Ball().exactly(4);
  private final Ball trace = new Ball();
  private final Ball discriminant = new Ball();
  private final Ball first = new Ball();
  private final Ball second = new Ball();

  /** Becomes the word (p, q). */
  void set(Powers left, int p, Powers right, int q) {
    Powers.Term l1 = left.term(p + 1);
    Powers.Term l0 = left.term(p);
    Powers.Term r1 = right.term(q + 1);
    Powers.Term r0 = right.term(q);
    a.dot(r1.u(), l1.u(), r0.u(), l1.v());
    b.dot(r1.u(), l0.u(), r0.u(), l0.v());
    c.dot(r1.v(), l1.u(), r0.v(), l1.v());
    d.dot(r1.v(), l0.u(), r0.v(), l0.v());
    determinant.product(l0.determinant(), r0.determinant());
  }

  /** Tests det &lt; trace^2 / 4. The determinant is positive, as deltaL and deltaR are. */
  int hasFixedPoints() {
    trace.sum(a, d);
    int sign = discriminant.cross(trace, trace, four, determinant).sign();
    return sign > 0 ? Math.abs(trace.sign()) : sign;
  }

  /**
   * Stores the fixed points of G, which must certainly exist. The eigenvalue (trace + r) / 2 has
   * the eigenvectors (r + a - d, 2 c) and (2 b, r - (a - d)); the one taken is free of
   * cancellation.
   */
  void fixedPoints(Ray stable, Ray unstable) {
    trace.sum(a, d);
    discriminant.cross(trace, trace, four, determinant);
    Ball gap = first.difference(a, d);
    boolean rising = gap.middle() >= 0;
    Ball sum = second.sum(gap, second.scaled(rising ? 1 : -1, second.root(discriminant)));
    // Here r has the sign of a - d, and the larger eigenvalue in size has that of the trace.
    boolean larger = rising == (trace.sign() > 0);
    Ray ofR = larger ? stable : unstable;
    Ray ofMinusR = larger ? unstable : stable;
    ofR.x().scaled(0.5, sum);
    ofR.y().scaled(1, c);
    ofMinusR.x().scaled(1, b);
    ofMinusR.y().scaled(-0.5, sum);
  }

  /**
   * Tests that H = 1 has two roots: det(M^T M - I) = det^2 + 1 - (a^2 + b^2 + c^2 + d^2) &lt; 0.
   */
  int hasTwoRoots() {
    first.sum(first.dot(a, a, b, b), second.dot(c, c, d, d));
    return first.difference(first, second.productPlus(determinant, determinant, one)).sign();
  }

  /** Stores M v in another vector. */
  void apply(Ray v, Ray image) {
    image.x().dot(a, v.x(), b, v.y());
    image.y().dot(c, v.x(), d, v.y());
  }
}
