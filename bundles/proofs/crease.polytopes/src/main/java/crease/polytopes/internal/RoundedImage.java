package crease.polytopes.internal;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.Simplex;
import crease.orbits.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The image of a polytope under a piece, as the checker will see it, but in doubles. It can be
 * narrowed to a part for a while.
 */
final class RoundedImage {
  /** An image that passes a border by no more than rounding does is taken to end at it. */
  private static final double TOUCHING = 1e-10;

  /** About how many times as fast a linear programme is if its likely rows are known. */
  private static final int SAVING = 3;

  /**
   * Where a part of an image lies.
   *
   * @param cuts the domain's side of each border that may cut it
   * @param flat whether it lies within the plane of a border, which the image only touches
   */
  record Landing(Domain domain, List<Piece.Side> cuts, boolean flat) {}

  private final RoundedPiece piece;
  private final int faces;
  private final Simplex source;
  private final Effort effort;

  RoundedImage(RoundedPiece piece, List<double[]> faces, Effort effort) {
    this.piece = piece;
    this.faces = faces.size();
    this.source = new Simplex(piece.lifted);
    this.effort = effort;
    faces.forEach(face -> source.add(lifted(face)));
    piece.passage.domain.rows.forEach(side -> source.add(lifted(side)));
    for (double[] limit : piece.limits) {
      source.add(limit);
    }
  }

  /** The least value of a function on this; any lower bound will do once it is above enough. */
  double least(double[] function, double enough) {
    effort.spend(source.size());
    return source.least(pulledBack(function), enough);
  }

  /** The same, and quicker if the {@link #support} of a similar question is known. */
  double least(double[] function, double enough, int[] likely) {
    effort.spend(likely.length == 0 ? source.size() : source.size() / SAVING);
    return source.least(pulledBack(function), enough, likely);
  }

  /** The number of the row for one of the faces given at first. Those of the cube come before. */
  static int rowOf(int face, RoundedPiece piece) {
    return 2 * piece.lifted + face;
  }

  /** The rows that decided the last least value. */
  int[] support() {
    return source.support();
  }

  /**
   * The face, of those given at first, that did most to limit the last least value; else the first.
   */
  int bindingFace() {
    int[] support = source.support();
    double[] weights = source.weights();
    int best = -1;
    for (int k = 0; k < support.length; k++) {
      int face = support[k] - rowOf(0, piece);
      if (face >= 0 && face < faces && (best < 0 || weights[k] > weights[best])) {
        best = k;
      }
    }
    return best < 0 ? 0 : support[best] - rowOf(0, piece);
  }

  /**
   * Runs an action while this is only its part where some inequalities hold, if that is not empty.
   */
  void where(List<double[]> inequalities, Runnable action) {
    int size = source.size();
    inequalities.forEach(inequality -> source.add(pulledBack(inequality)));
    effort.spend(source.size());
    if (!source.isEmpty()) {
      action.run();
    }
    source.truncate(size);
  }

  /**
   * Runs an action for each piece that this meets, while it is only its part there.
   *
   * @throws RoundedTree.NoPiece if it meets a place where there is none
   */
  void forEachLanding(RoundedTree tree, Consumer<Landing> action) {
    new Descent(tree, action).descend(tree.root(), List.of(), false);
  }

  /** Sends this down a tree of pieces. */
  private final class Descent {
    private final RoundedTree tree;
    private final Consumer<Landing> action;

    Descent(RoundedTree tree, Consumer<Landing> action) {
      this.tree = tree;
      this.action = action;
    }

    void descend(RoundedTree.Node node, List<Piece.Side> crossed, boolean flat) {
      if (!(node instanceof RoundedTree.Fork fork)) {
        Domain reached = (Domain) node;
        action.accept(new Landing(reached, Piece.cuts(reached.sides, crossed), flat));
        return;
      }
      Piece.Side above = new Piece.Side(fork.border, true);
      double aboveBy = clearance(above.opposite());
      double belowBy = aboveBy > TOUCHING ? -aboveBy : clearance(above);
      double clearest = Math.max(aboveBy, belowBy);
      if (clearest > TOUCHING) {
        descend(fork.side(aboveBy > TOUCHING), crossed, flat);
        return;
      }
      Border border = tree.border(fork.border);
      boolean cuts = tree.isSmooth() ? !border.seam() : clearest < -TOUCHING;
      for (Piece.Side side : List.of(above.opposite(), above)) {
        List<Piece.Side> all = cuts ? Lists.with(crossed, side) : crossed;
        boolean touches = (side.above() ? belowBy : aboveBy) >= -TOUCHING && border.isPlane();
        where(
            List.of(tree.side(side)), () -> descend(fork.side(side.above()), all, flat || touches));
      }
    }

    /** How far the image keeps away from a side; negative if it enters it. */
    private double clearance(Piece.Side side) {
      return least(Matrices.scaled(tree.side(side), -1), TOUCHING);
    }
  }

  private double[] pulledBack(double[] function) {
    double[] pulled = Matrices.times(function, piece.liftedMap);
    pulled[piece.lifted] += function[function.length - 1];
    return pulled;
  }

  private double[] lifted(double[] face) {
    if (face.length == piece.lifted + 1) {
      return face;
    }
    double[] longer = Arrays.copyOf(face, piece.lifted + 1);
    longer[face.length - 1] = 0;
    longer[piece.lifted] = face[face.length - 1];
    return longer;
  }
}
