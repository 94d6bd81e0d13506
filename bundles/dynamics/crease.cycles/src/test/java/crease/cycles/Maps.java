package crease.cycles;

import crease.exact.AffineMap;
import crease.exact.Rational;
import crease.model.NormalForm;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.List;
import java.util.stream.Stream;

/** The maps that the tests share. */
final class Maps {
  private Maps() {}

  /** The normal form with "tauL deltaL tauR deltaR mu". */
  static PiecewiseMap bcnf(String numbers) {
    List<Rational> p = Stream.of(numbers.split(" ")).map(Rational::parse).toList();
    return new NormalForm(p.get(0), p.get(1), p.get(2), p.get(3), p.get(4)).map();
  }

  /** The map x' = slope x + shift, y' = 0, with "slopeL shiftL slopeR shiftR". */
  static PiecewiseMap onLine(String numbers) {
    List<Rational> p = Stream.of(numbers.split(" ")).map(Rational::parse).toList();
    return new PiecewiseMap(
        List.of(
            new Piece("L", List.of(NormalForm.LEFT), alongX(p.get(0), p.get(1))),
            new Piece("R", List.of(NormalForm.RIGHT), alongX(p.get(2), p.get(3)))));
  }

  private static AffineMap alongX(Rational slope, Rational shift) {
    Rational zero = Rational.ZERO;
    return AffineMap.of(slope, zero, shift, zero, zero, zero);
  }

  static Word word(String letters) {
    return Word.of(letters.chars().map("LR"::indexOf).toArray());
  }
}
