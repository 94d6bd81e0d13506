package crease.fivesteps.internal;

import java.util.Arrays;

/**
 * The powers of one piece (x, y) -&gt; (tau x + y + 1, -delta x), for delta &gt; 0. With u_0 = 0,
 * u_1 = 1 and u_(n+1) = tau u_n - delta u_(n-1), its n-th power is
 *
 * <pre>
 *   x -&gt; u_(n+1) x + u_n y + w_n         w_n = u_1 + ... + u_n
 *   y -&gt; v_(n+1) x + v_n y + ...         v_n = -delta u_(n-1)
 * </pre>
 *
 * <p><b>The error in u_n.</b> Balls passed through the recurrence would swell as if no terms
 * cancelled, and be useless for an orbit that rotates for many steps. Instead, let r_n be what the
 * computed u_n misses the recurrence by, given the two computed before it. The errors obey e_n =
 * tau e_(n-1) - delta e_(n-2) + r_n. With the eigenvalues l and m, and d_n = e_n - l e_(n-1), that
 * is d_n = m d_(n-1) + r_n. So if |l| &lt;= rho and |m| &lt;= sigma,
 *
 * <pre>
 *   |d_n| &lt;= sigma |d_(n-1)| + |r_n|       |e_n| &lt;= rho |e_(n-1)| + |d_n|
 * </pre>
 *
 * and the error grows as the orbit does, but for a power of n.
 */
final class Powers {
  /** The numbers of one n, and the determinant delta^n. */
  record Term(Ball u, Ball v, Ball w, Ball determinant) {
    Term() {
      this(new Ball(), new Ball(), new Ball(), new Ball());
    }
  }

  private final Ball tau = new Ball().exactly(Double.NaN);
  private final Ball delta = new Ball();
  private final Ball discriminant = new Ball();
  private final Ball last = new Ball();
  private final Ball beforeLast = new Ball();
  private final Ball work = new Ball();

  private Term[] terms = {new Term(), new Term()};
  private int known;
  private double rho;
  private double sigma;

  /** The bound on |d_n|. */
  private double drift;

  Powers() {
    terms[1].u().exactly(1);
    terms[1].w().exactly(1);
  }

  /** Sets tau and delta, and returns whether either changed. */
  boolean set(Ball newTau, Ball newDelta) {
    boolean tauIsNew = tau.become(newTau);
    if (!delta.become(newDelta) && !tauIsNew) {
      return false;
    }
    terms[1].determinant().become(delta);
    known = 1;
    drift = 0;

    work.scaled(0.5, tau);
    discriminant.difference(discriminant.product(work, work), delta);
    // Complex eigenvalues have the size sqrt(delta). Real ones lie either side of it.
    sigma = Ball.above(Math.sqrt(delta.magnitude()));
    rho = sigma;
    if (discriminant.sign() > 0) {
      Ball larger = last.sum(work.scaled(tau.middle() < 0 ? -1 : 1, work), last.root(discriminant));
      rho = larger.magnitude();
      sigma = Math.min(sigma, work.quotient(delta, larger).magnitude());
    } else if (discriminant.sign() == 0) {
      rho = Math.max(sigma, Ball.above(work.magnitude() + Math.sqrt(discriminant.magnitude())));
    }
    return true;
  }

  Ball delta() {
    return delta;
  }

  /** A bound on the size of both eigenvalues. */
  double rho() {
    return rho;
  }

  /** Whether both eigenvalues are certainly positive, so that every u_n is. */
  boolean neverTurns() {
    return tau.sign() > 0 && discriminant.sign() > 0;
  }

  /** The numbers of the n-th power, for n &gt;= 1, and u_0 = w_0 = 0. */
  Term term(int n) {
    while (known < n) {
      extend();
    }
    return terms[n];
  }

  private void extend() {
    if (known + 1 == terms.length) {
      grow();
    }
    Term before = terms[known];
    Term next = terms[known + 1];
    last.exactly(before.u().middle());
    beforeLast.exactly(terms[known - 1].u().middle());
    work.cross(tau, last, delta, beforeLast);
    drift = Ball.above(sigma * drift + work.radius());
    next.u().around(work.middle(), rho * before.u().radius() + drift);
    next.v().scaled(-1, work.product(delta, before.u()));
    next.w().sum(before.w(), next.u());
    next.determinant().product(delta, before.determinant());
    known++;
  }

  private void grow() {
    int old = terms.length;
    terms = Arrays.copyOf(terms, 2 * old);
    for (int n = old; n < terms.length; n++) {
      terms[n] = new Term();
    }
  }
}
