package crease.polytopes.internal;

import crease.certificate.polytope.Border;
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
  private final List<double[][]> sides = new ArrayList<>();

  RoundedTree(PieceTree tree) {
    this.tree = tree;
  }

  PieceTree.Node root() {
    return tree.root();
  }

  List<Border> borders() {
    return tree.borders();
  }

  /** The inequality of one side of a border. */
  double[] side(int border, boolean above) {
    while (sides.size() <= border) {
      Border exact = tree.borders().get(sides.size());
      sides.add(new double[][] {exact.side(false).doubles(), exact.side(true).doubles()});
    }
    return sides.get(border)[above ? 1 : 0];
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
      int border = fork.border();
      node =
          fork.side(
              Matrices.at(side(border, true), point) > Matrices.at(side(border, false), point));
    }
    return piece(node);
  }
}
