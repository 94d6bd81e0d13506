package crease.polytopes.internal;

import crease.certificate.polytope.Piece;
import crease.certificate.polytope.Simplex;
import crease.proof.pieces.PieceTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The image of a polytope under a piece, as the checker will see it, but in doubles. It can be
 * narrowed to a part for a while.
 */
final class RoundedImage {
  /** An image that passes a border by no more than rounding does is taken to end at it. */
  private static final double TOUCHING = 1e-13;

  /**
   * Where a part of an image lies.
   *
   * @param cuts the far side of each border that may cut it
   */
  record Landing(RoundedPiece piece, List<double[]> cuts) {}

  private final RoundedPiece piece;
  private final Simplex source;
  private final Effort effort;

  RoundedImage(RoundedPiece piece, List<double[]> faces, Effort effort) {
    this.piece = piece;
    this.source = new Simplex(piece.lifted);
    this.effort = effort;
    faces.forEach(face -> source.add(lifted(face)));
    Arrays.stream(piece.domain).forEach(side -> source.add(lifted(side)));
    Arrays.stream(piece.limits).forEach(source::add);
  }

  /** The least value of a function on this; any lower bound will do once it is above enough. */
  double least(double[] function, double enough) {
    effort.spend(source.size(), piece.lifted);
    return source.least(pulledBack(function), enough);
  }

  /** The face, of those given at first, that did most to limit the last least value; or -1. */
  int bindingFace(int faces) {
    int[] support = source.support();
    double[] weights = source.weights();
    int best = -1;
    for (int k = 0; k < support.length; k++) {
      int face = support[k] - 2 * piece.lifted;
      if (face >= 0 && face < faces && (best < 0 || weights[k] > weights[best])) {
        best = k;
      }
    }
    return best < 0 ? -1 : support[best] - 2 * piece.lifted;
  }

  /**
   * Runs an action while this is only its part where some inequalities hold, if that is not empty.
   */
  void where(List<double[]> inequalities, Runnable action) {
    int size = source.size();
    inequalities.forEach(inequality -> source.add(pulledBack(inequality)));
    effort.spend(source.size(), piece.lifted);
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
    descend(tree, tree.root(), new ArrayList<>(), action);
  }

  private void descend(
      RoundedTree tree, PieceTree.Node node, List<Piece.Side> crossed, Consumer<Landing> action) {
    if (!(node instanceof PieceTree.Fork fork)) {
      action.accept(landing(tree, tree.piece(node), crossed));
      return;
    }
    int border = fork.border();
    double aboveBy = least(Matrices.scaled(tree.side(border, false), -1), TOUCHING);
    double belowBy =
        aboveBy > TOUCHING ? -1 : least(Matrices.scaled(tree.side(border, true), -1), TOUCHING);
    if (aboveBy > TOUCHING || belowBy > TOUCHING) {
      descend(tree, fork.side(aboveBy > TOUCHING), crossed, action);
      return;
    }
    for (boolean above : new boolean[] {false, true}) {
      List<Piece.Side> all = new ArrayList<>(crossed);
      if (Math.max(aboveBy, belowBy) < -TOUCHING) {
        all.add(new Piece.Side(border, above));
      }
      where(List.of(tree.side(border, above)), () -> descend(tree, fork.side(above), all, action));
    }
  }

  private static Landing landing(RoundedTree tree, RoundedPiece piece, List<Piece.Side> crossed) {
    return new Landing(
        piece,
        piece.exact.cuts(crossed).stream()
            .map(far -> tree.side(far.border(), far.above()))
            .toList());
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
