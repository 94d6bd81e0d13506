package crease.polytopes.internal;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.proof.pieces.PieceTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A {@link PieceTree} in doubles, as far as it has been looked at. */
final class RoundedTree {
  /** The formulas give no piece somewhere. */
  static final class NoPiece extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private NoPiece(String cause) {
      super(cause, null, false, false);
    }
  }

  private final PieceTree tree;
  private final List<RoundedPiece> pieces = new ArrayList<>();
  private final Map<PieceTree.Node, RoundedPiece> leaves = new HashMap<>();
  private final Map<Piece.Side, double[]> sides = new HashMap<>();

  RoundedTree(PieceTree tree) {
    this.tree = tree;
  }

  PieceTree.Node root() {
    return tree.root();
  }

  List<Border> borders() {
    return tree.borders();
  }

  boolean isPlane(int border) {
    return tree.borders().get(border).isPlane();
  }

  /** The inequality of one side of a border. */
  double[] side(Piece.Side side) {
    return sides.computeIfAbsent(
        side, first -> tree.borders().get(side.border()).side(side.above()).doubles());
  }

  /**
   * The piece at a node that is no fork.
   *
   * @throws NoPiece if there is none
   */
  RoundedPiece piece(PieceTree.Node node) {
    if (node instanceof PieceTree.Gap gap) {
      throw new NoPiece(gap.cause());
    }
    RoundedPiece piece = leaves.get(node);
    if (piece == null) {
      if (pieces.size() > Character.MAX_VALUE) {
        throw new NoPiece("there are more than " + pieces.size() + " pieces");
      }
      piece = new RoundedPiece((char) pieces.size(), ((PieceTree.Leaf) node).enclose(), borders());
      pieces.add(piece);
      leaves.put(node, piece);
    }
    return piece;
  }

  RoundedPiece piece(char symbol) {
    return pieces.get(symbol);
  }

  /**
   * The piece that acts at a point, in the middle of the box.
   *
   * @throws NoPiece if there is none
   */
  RoundedPiece at(double[] point) {
    PieceTree.Node node = root();
    while (node instanceof PieceTree.Fork fork) {
      Piece.Side above = new Piece.Side(fork.border(), true);
      node =
          fork.side(Matrices.at(side(above), point) > Matrices.at(side(above.opposite()), point));
    }
    return piece(node);
  }
}
