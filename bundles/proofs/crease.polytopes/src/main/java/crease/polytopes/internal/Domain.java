package crease.polytopes.internal;

import crease.certificate.polytope.Piece;
import java.util.List;

/** Where one piece of a map acts, or one tile of that. Domains are compared by identity. */
final class Domain implements RoundedTree.Node {
  /** Its letter in a word. */
  final char symbol;

  final List<Piece.Side> sides;

  /** The inequality of each side. */
  final List<double[]> rows;

  Domain(char symbol, List<Piece.Side> sides, List<double[]> rows) {
    this.symbol = symbol;
    this.sides = sides;
    this.rows = rows;
  }
}
