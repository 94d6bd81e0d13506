package crease.polytopes.internal;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.orbits.Matrices;
import crease.proof.pieces.PieceTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tree of a piecewise-linear map. All the cells of a domain have one piece. */
final class AffineTree extends RoundedTree {
  private final PieceTree tree;

  /** By the symbols of their domains. */
  private final List<RoundedPiece> pieces = new ArrayList<>();

  private @Nullable Node root;

  AffineTree(PieceTree tree) {
    this.tree = tree;
  }

  @Override
  Node root() {
    if (root == null) {
      root = rounded(tree.root(), List.of());
    }
    return root;
  }

  private Node rounded(PieceTree.Node node, List<Piece.Side> path) {
    if (node instanceof PieceTree.Gap gap) {
      throw new NoPiece(gap.cause());
    }
    if (node instanceof PieceTree.Fork fork) {
      return new Fork(
          fork.border(), side -> rounded(fork.side(side.above()), Lists.with(path, side)));
    }
    Domain domain = newDomain(path);
    pieces.add(new RoundedPiece(domain, ((PieceTree.Leaf) node).enclose()));
    return domain;
  }

  @Override
  List<Border> borders() {
    return tree.borders();
  }

  @Override
  Border border(int index) {
    return tree.borders().get(index);
  }

  @Override
  Passage passage(Domain domain, int step) {
    return pieces.get(domain.symbol).passage;
  }

  @Override
  RoundedPiece piece(Cell cell, Effort effort) {
    return pieces.get(cell.domain.symbol);
  }

  @Override
  Optional<RoundedTree> finer() {
    return Optional.empty();
  }

  /**
   * How far the maps of the box may be from the middle one along an orbit: the sum of the errors
   * and of the widths of borders.
   */
  double uncertainty(List<double[]> orbit) {
    double sum = 0;
    for (double[] point : orbit) {
      Domain domain = at(point);
      sum += pieces.get(domain.symbol).error(point);
      for (Piece.Side side : domain.sides) {
        sum += (Matrices.at(side(side), point) + Matrices.at(side(side.opposite()), point)) / 2;
      }
    }
    return sum;
  }
}
