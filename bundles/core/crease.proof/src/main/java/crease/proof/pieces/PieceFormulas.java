package crease.proof.pieces;

import crease.exact.Matrix;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import crease.model.formula.Formulas;
import java.util.List;

/** Writes the affine pieces of a planar map as formulas. */
final class PieceFormulas {
  private final Formulas formulas = new Formulas(MapFamily.PLANAR_VARIABLES, List.of());

  private PieceFormulas() {}

  static Equations of(PiecewiseMap map) {
    PieceFormulas writer = new PieceFormulas();
    return writer.formulas.equations(map.pieces().stream().map(writer::rule).toList(), "");
  }

  private Formulas.Rule rule(Piece piece) {
    Matrix m = piece.map().linear();
    return new Formulas.Rule(
        piece.domain().stream()
            .map(half -> formulas.condition(affine(half.a(), half.b(), half.c()) + " >= 0"))
            .toList(),
        List.of(
            formulas.number(affine(m.a(), m.b(), piece.map().shift().x())),
            formulas.number(affine(m.c(), m.d(), piece.map().shift().y()))));
  }

  private static String affine(Rational a, Rational b, Rational c) {
    return "(%s)*x + (%s)*y + (%s)".formatted(a, b, c);
  }
}
