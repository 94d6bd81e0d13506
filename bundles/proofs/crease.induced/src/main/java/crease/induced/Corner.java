package crease.induced;

import crease.exact.Point;
import crease.exact.Rational;
import crease.model.NormalForm;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A candidate for the corner S or T of Omega, followed through one whole excursion.
 *
 * @param p the preimage line on which it lies
 * @param point the corner (0, c_p): S or T
 * @param image its image (c_p + 1, 0): f(S) or f(T)
 * @param q its steps on the right: q_S or q_T
 * @param returned f_R^q f_L^(p+1) of the corner: F(S) or F(T)
 * @param crossing where the last step of the excursion, drawn straight, crosses x = 0: U or V
 */
public record Corner(int p, Point point, Point image, int q, Point returned, Point crossing) {
  /** The corner on line p, unless its orbit stays on the right for more than maxQ steps. */
  public static Optional<Corner> of(InducedMap map, Preimages preimages, int p, int maxQ) {
    Point point = Point.of(Rational.ZERO, preimages.line(p).intercept());
    // Step p lands on x = 0 itself, so the orbit takes p + 1 steps to reach x > 0.
    Point entry = map.f(point, p + 1);
    OptionalInt q = map.chiR(entry, maxQ);
    if (q.isEmpty()) {
      return Optional.empty();
    }
    Point last = map.f(entry, q.getAsInt() - 1);
    Point returned = map.f(last);
    Point crossing = NormalForm.RIGHT.crossing(last, returned);
    return Optional.of(new Corner(p, point, map.f(point), q.getAsInt(), returned, crossing));
  }

  /** The two trapping conditions on this corner as S. */
  public List<Condition> asS() {
    return List.of(
        new Condition("U lies above S", crossing.y().minus(point.y())),
        new Condition("F(S) lies right of the line from S to f(S)", offset()));
  }

  /** The two trapping conditions on this corner as T. */
  public List<Condition> asT() {
    return List.of(
        new Condition("V lies below T", point.y().minus(crossing.y())),
        new Condition("F(T) lies left of the line from T to f(T)", offset().negate()));
  }

  /** How far to the right of the line through the corner and its image the return lies. */
  private Rational offset() {
    Rational c = point.y();
    return returned.x().minus(image.x().times(c.minus(returned.y())).over(c));
  }
}
