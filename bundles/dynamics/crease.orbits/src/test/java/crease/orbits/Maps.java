package crease.orbits;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Rational;
import crease.model.NormalForm;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import java.util.List;
import java.util.stream.Stream;

/** Maps for tests, written as a user would type their numbers. */
final class Maps {
  private Maps() {}

  /** From "tauL deltaL tauR deltaR mu". */
  static NormalForm form(String numbers) {
    List<Rational> p = Stream.of(numbers.split(" ", -1)).map(Rational::parse).toList();
    return new NormalForm(p.get(0), p.get(1), p.get(2), p.get(3), p.get(4));
  }

  static RoundedMap rounded(String numbers) {
    return RoundedMap.of(form(numbers).map());
  }

  /** From "a b e c d f", for (a x + b y + e, c x + d y + f). */
  static Piece piece(String numbers, HalfPlane... domain) {
    List<Rational> p = Stream.of(numbers.split(" ", -1)).map(Rational::parse).toList();
    AffineMap map = AffineMap.of(p.get(0), p.get(1), p.get(2), p.get(3), p.get(4), p.get(5));
    return new Piece(numbers, List.of(domain), map);
  }

  static RoundedMap of(Piece... pieces) {
    return RoundedMap.of(new PiecewiseMap(List.of(pieces)));
  }

  /** From formulas, and their parameters in the order in which they are first named. */
  static NumericMap written(String text, double... parameters) {
    return NumericMap.of(Equations.parse(text), parameters);
  }
}
