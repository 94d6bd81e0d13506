package crease.proof.stable;

import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.proof.pieces.Degrees;
import crease.proof.pieces.Expression;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A piece of the maps: the way from the root of their tree to a leaf. Two branches of one tree are
 * equal, or else no point is strictly within both.
 */
public record Branch(List<Border> borders, SmoothTree.Leaf leaf) {
  /** A function that the formulas test, and the sign that it has within the piece. */
  public record Border(Expression function, boolean positive) {}

  /** The branch of some inputs, if they are seen to lie on no border and in no gap. */
  static Optional<Branch> of(SmoothTree tree, Jets inputs) {
    List<Border> borders = new ArrayList<>();
    Optional<SmoothTree.Leaf> leaf =
        tree.leaf(
            fork -> {
              Range values = inputs.of(fork.function()).value().range();
              borders.add(new Border(fork.function(), values.low() > 0));
              return values;
            });
    return leaf.map(end -> new Branch(List.copyOf(borders), end));
  }

  /** Its borders' functions, signed so that they are positive just within it. */
  public List<Jet> inward(Jets jets) {
    return borders.stream()
        .map(border -> jets.of(border.function()).times(Range.of(border.positive() ? 1 : -1)))
        .toList();
  }

  /** Whether its borders, its map and all the parts of their formulas are affine. */
  boolean isAffine(Degrees degrees) {
    return Stream.of(
            borders.stream().map(Border::function), leaf.parts().stream(), leaf.next().stream())
        .flatMap(some -> some)
        .allMatch(degrees::isAffine);
  }
}
