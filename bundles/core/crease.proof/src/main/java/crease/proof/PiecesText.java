package crease.proof;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Rational;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the pieces of one map as formulas, for a family that has none of its own. */
final class PiecesText {
  private PiecesText() {}

  static String of(PiecewiseMap map) {
    return "x' = %s; y' = %s"
        .formatted(
            choice(map.pieces(), f -> sum(f.linear().a(), f.linear().b(), f.shift().x())),
            choice(map.pieces(), f -> sum(f.linear().c(), f.linear().d(), f.shift().y())));
  }

  /** The first piece that holds a point acts on it. */
  private static String choice(List<Piece> pieces, Function<AffineMap, String> formula) {
    String text = formula.apply(pieces.get(pieces.size() - 1).map());
    for (int k = pieces.size() - 2; k >= 0; k--) {
      Piece piece = pieces.get(k);
      String own = formula.apply(piece.map());
      text =
          own.equals(text) || piece.domain().isEmpty()
              ? own
              : "if(%s, %s, %s)".formatted(condition(piece.domain()), own, text);
    }
    return text;
  }

  private static String condition(List<HalfPlane> domain) {
    return domain.stream()
        .map(half -> sum(half.a(), half.b(), half.c()) + " >= 0")
        .collect(Collectors.joining(" and "));
  }

  /** a x + b y + c, without the terms that are 0. */
  private static String sum(Rational a, Rational b, Rational c) {
    String all = term(a, "*x") + term(b, "*y") + term(c, "");
    return all.isEmpty() ? "0" : (all.startsWith(" - ") ? "-" : "") + all.substring(3);
  }

  private static String term(Rational factor, String variable) {
    String size = (factor.abs() + variable).replaceFirst("^1\\*", "");
    return factor.signum() == 0 ? "" : (factor.signum() < 0 ? " - " : " + ") + size;
  }
}
