package crease.manifolds;

import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Tells a map such as the cat map, whose jumps are only the seams of a torus or a cylinder. A
 * saddle on a seam has manifolds on both sides of it.
 */
final class Torus {
  private Torus() {}

  /**
   * Whether nothing jumps but a mod that gives a next value, perhaps shifted, and all the pieces
   * have one matrix, which sends each period to a sum of periods.
   */
  static boolean isMapOf(Equations equations, PiecewiseMap map) {
    boolean onlyWraps =
        equations.terms().stream()
            .filter(Term::varies)
            .allMatch(
                term ->
                    switch (term.operation()) {
                      case MOD ->
                          equations.next().stream().map(Torus::unshifted).anyMatch(term::equals);
                      case FLOOR, SIGN, IF -> false;
                      default -> true;
                    });
    List<Matrix> matrices =
        map.pieces().stream().map(piece -> piece.map().linear()).distinct().toList();
    if (!onlyWraps || matrices.size() != 1) {
      return false;
    }
    Rational across = period(map, Vector::x);
    Rational up = period(map, Vector::y);
    return Stream.of(new Vector(across, Rational.ZERO), new Vector(Rational.ZERO, up))
        .map(matrices.get(0)::times)
        .allMatch(image -> isMultiple(image.x(), across) && isMultiple(image.y(), up));
  }

  /** A term without a constant that is added to it or taken from it. */
  private static Term unshifted(Term term) {
    List<Term> varying = term.operands().stream().filter(Term::varies).toList();
    boolean sum = term.operation() == Operation.ADD || term.operation() == Operation.SUBTRACT;
    return sum && varying.size() == 1 ? unshifted(varying.get(0)) : term;
  }

  /** The least jump of a coordinate, or 0 if it has none. */
  private static Rational period(PiecewiseMap map, Function<Vector, Rational> coordinate) {
    Rational first = coordinate.apply(map.pieces().get(0).map().shift());
    return map.pieces().stream()
        .map(piece -> coordinate.apply(piece.map().shift()).minus(first).abs())
        .filter(jump -> jump.signum() > 0)
        .reduce(Rational::min)
        .orElse(Rational.ZERO);
  }

  private static boolean isMultiple(Rational value, Rational period) {
    return value.signum() == 0
        || (period.signum() > 0 && value.over(period).denominator().equals(BigInteger.ONE));
  }
}
