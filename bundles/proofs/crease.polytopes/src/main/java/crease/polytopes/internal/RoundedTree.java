package crease.polytopes.internal;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.orbits.Matrices;
import crease.proof.PolytopeStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tests that lead to a map's pieces, in doubles, as far as they have been looked at. */
abstract sealed class RoundedTree permits AffineTree, TiledTree {
  /** The formulas give no piece somewhere. */
  static final class NoPiece extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoPiece(String cause) {
      super(cause, null, false, false);
    }

    /** The end of a search whose orbit has come to this place. */
    PolytopeStrategy.Outcome onTheAttractor() {
      return new PolytopeStrategy.Stopped("on the attractor, " + getMessage());
    }
  }

  sealed interface Node permits Fork, Domain {}

  /** The test of a border. */
  static final class Fork implements Node {
    final int border;
    private final Function<Piece.Side, Node> growth;
    private final @Nullable Node[] children = new Node[2];

    Fork(int border, Function<Piece.Side, Node> growth) {
      this.border = border;
      this.growth = growth;
    }

    /**
     * What follows on one side.
     *
     * @throws NoPiece if that is nothing
     */
    Node side(boolean above) {
      Node child = children[above ? 1 : 0];
      if (child == null) {
        child = growth.apply(new Piece.Side(border, above));
        children[above ? 1 : 0] = child;
      }
      return child;
    }
  }

  private final List<Domain> domains = new ArrayList<>();

  /** For each border, the inequalities of the sides below and above, once they are asked for. */
  private final List<double @Nullable [][]> sides = new ArrayList<>();

  /**
   * The first test, or the only domain.
   *
   * @throws NoPiece if there is neither
   */
  abstract Node root();

  abstract List<Border> borders();

  abstract Border border(int index);

  /** How the map acts at the point of its attractor's orbit that has a number. */
  abstract Passage passage(Domain domain, int step);

  /**
   * What acts on a cell as it is now. That is its last piece, if that still holds.
   *
   * @throws NoPiece if the formulas cannot be enclosed there
   */
  abstract RoundedPiece piece(Cell cell, Effort effort);

  /** The same maps in smaller tiles, if tiles can help. */
  abstract Optional<RoundedTree> finer();

  final boolean isSmooth() {
    return this instanceof TiledTree;
  }

  /** The inequality of one side of a border. */
  final double[] side(Piece.Side side) {
    return sides(side.border())[side.above() ? 1 : 0];
  }

  private double[][] sides(int index) {
    while (sides.size() <= index) {
      sides.add(null);
    }
    double[][] both = sides.get(index);
    if (both == null) {
      Border border = border(index);
      both =
          new double[][] {
            Decimals.inequality(border.side(false)), Decimals.inequality(border.side(true))
          };
      sides.set(index, both);
    }
    return both;
  }

  /** Whether a point is above a border, in the middle of the box. */
  final boolean isAbove(int border, double[] point) {
    double[][] both = sides(border);
    return Matrices.at(both[1], point) > Matrices.at(both[0], point);
  }

  /**
   * Gives a symbol to the end of some tests.
   *
   * @throws NoPiece if there are no more symbols
   */
  final Domain newDomain(List<Piece.Side> path) {
    if (domains.size() > Character.MAX_VALUE) {
      throw new NoPiece("there are more than " + domains.size() + " pieces");
    }
    Domain domain = new Domain((char) domains.size(), path, path.stream().map(this::side).toList());
    domains.add(domain);
    return domain;
  }

  /**
   * The domain that has a point, in the middle of the box.
   *
   * @throws NoPiece if there is none
   */
  final Domain at(double[] point) {
    Node node = root();
    while (node instanceof Fork fork) {
      node = fork.side(isAbove(fork.border, point));
    }
    return (Domain) node;
  }
}
