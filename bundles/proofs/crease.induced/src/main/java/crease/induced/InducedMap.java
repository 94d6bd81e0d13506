package crease.induced;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.NormalForm;
import crease.model.Reduction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The first return F of a normal form f to the quadrant Phi = {x &lt; 0, y &lt;= 0}. An orbit makes
 * p steps on the left and q on the right, so F = f_R^q f_L^p.
 *
 * <p>It assumes tauL, deltaL, deltaR &gt; 0 and mu = 1. See Glendinning and Simpson,
 * arXiv:2108.05999, section 2.
 *
 * <pre>{@code
 * InducedMap induced = InducedMap.of(form);
 * induced.apply(Point.of(-1, -1), 200).ifPresent(r -> System.out.println(r.p() + " " + r.q()));
 * }</pre>
 */
public final class InducedMap {
  /** F(Z), and the steps on the left and on the right that led to it. */
  public record Return(Point point, int p, int q) {}

  private final NormalForm form;
  private final AffineMap left;
  private final AffineMap right;

  private InducedMap(NormalForm form) {
    this.form = form;
    this.left = form.left();
    this.right = form.right();
  }

  /**
   * The induced map of a normal form.
   *
   * @throws BadInputException if an assumption fails
   * @see Reduction#of for any other mu, and other coordinates
   */
  public static InducedMap of(NormalForm form) {
    Optional<String> unmet = unmetAssumption(form);
    if (unmet.isPresent()) {
      throw new BadInputException(unmet.get());
    }
    return new InducedMap(form);
  }

  /** The assumptions that a normal form fails, in one sentence; empty if it meets them all. */
  public static Optional<String> unmetAssumption(NormalForm form) {
    List<String> unmet = new ArrayList<>();
    requirePositive("tauL", form.tauL(), unmet);
    requirePositive("deltaL", form.deltaL(), unmet);
    requirePositive("deltaR", form.deltaR(), unmet);
    if (!form.mu().equals(Rational.ONE)) {
      unmet.add("mu = 1 (it is " + form.mu() + ")");
    }
    return unmet.isEmpty()
        ? Optional.empty()
        : Optional.of("the induced map needs " + String.join(" and ", unmet));
  }

  private static void requirePositive(String name, Rational value, List<String> unmet) {
    if (value.signum() <= 0) {
      unmet.add(name + " > 0 (it is " + value + ")");
    }
  }

  /** Whether a point lies in Phi. */
  public static boolean inPhi(Point z) {
    return !NormalForm.RIGHT.contains(z) && z.y().signum() <= 0;
  }

  public NormalForm form() {
    return form;
  }

  /** One step of f. */
  public Point f(Point z) {
    return (NormalForm.LEFT.contains(z) ? left : right).apply(z);
  }

  /** So many steps of f. */
  public Point f(Point z, int steps) {
    Point point = z;
    for (int i = 0; i < steps; i++) {
      Interruption.check();
      point = f(point);
    }
    return point;
  }

  /** One step of the inverse of f. The upper half-plane is the image of the left one. */
  public Point inverse(Point z) {
    return (z.y().signum() >= 0 ? left : right).inverse().apply(z);
  }

  /** chi_L: the least i &gt;= 1 with f^i(z) in x &gt; 0, if it is at most the limit. */
  public OptionalInt chiL(Point z, int limit) {
    return stepsToLeave(NormalForm.LEFT, z, limit);
  }

  /** chi_R: the least j &gt;= 1 with f^j(z) in x &lt; 0, if it is at most the limit. */
  public OptionalInt chiR(Point z, int limit) {
    return stepsToLeave(NormalForm.RIGHT, z, limit);
  }

  private OptionalInt stepsToLeave(HalfPlane side, Point z, int limit) {
    Point point = z;
    for (int steps = 1; steps <= limit; steps++) {
      Interruption.check();
      point = f(point);
      if (!side.contains(point)) {
        return OptionalInt.of(steps);
      }
    }
    return OptionalInt.empty();
  }

  /**
   * F(z), if p and q are both at most the limit.
   *
   * @throws BadInputException if z is not in Phi
   */
  public Optional<Return> apply(Point z, int limit) {
    if (!inPhi(z)) {
      throw new BadInputException("F is defined where x < 0 and y <= 0, and not at " + z);
    }
    OptionalInt p = chiL(z, limit);
    if (p.isEmpty()) {
      return Optional.empty();
    }
    Point entry = f(z, p.getAsInt());
    OptionalInt q = chiR(entry, limit);
    return q.isEmpty()
        ? Optional.empty()
        : Optional.of(new Return(f(entry, q.getAsInt()), p.getAsInt(), q.getAsInt()));
  }

  /** M_pq = A_R^q A_L^p, the derivative of F. */
  public Matrix matrix(int p, int q) {
    return right.linear().pow(q).times(left.linear().pow(p));
  }
}
