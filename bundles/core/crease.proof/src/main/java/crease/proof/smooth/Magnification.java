package crease.proof.smooth;

import crease.base.BadInputException;
import crease.certificate.polytope.Collision;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.model.ParameterBox;
import crease.proof.pieces.Expression;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The maps g(U) = (f(z0 + e U; m0 + s e) - z0) / e about a collision (z0, m0), where s is 1 or -1,
 * for all the distances e &gt; 0 that a box has. Each is f in other coordinates.
 *
 * <p>Nothing is divided by e, so e may come as near to 0 as it likes. The derivative of g is that
 * of f. And if a smooth function h is 0 at the collision, then h / e is the mean of its derivative
 * in the direction (U, s), along the segment from there. That serves for the borders through the
 * collision, and for f - z0 on the pieces that fix it.
 */
final class Magnification {
  /** The segment is taken in so many parts. The error of the mean falls as they rise. */
  private static final int PARTS = 4;

  private final SmoothTree tree;
  private final CollisionProof proof;
  private final List<TaylorModel> point;
  private final TaylorModel at;
  private final TaylorModel side;
  private final Range distances;

  /** A symbol that nothing else uses. */
  private final int spare;

  /** The place of the collision's parameter among the tree's. */
  private final int place;

  /**
   * The maps of a box.
   *
   * @throws BadInputException if the collision is not proved, or the box has nothing beyond it
   */
  Magnification(SmoothTree tree, ParameterBox box, Collision collision, int spare) {
    this.tree = tree;
    this.proof = CollisionProof.of(tree, box, collision);
    this.spare = spare;
    this.point = collision.point().stream().map(Range::of).map(TaylorModel::of).toList();
    this.at = TaylorModel.of(Range.of(collision.at()));
    this.side = TaylorModel.of(Range.of(collision.above() ? 1 : -1));
    this.place = tree.parameters().indexOf(collision.parameter());
    this.distances =
        collision
            .distances(box.range(collision.parameter()))
            .map(Range::of)
            .orElseThrow(
                () -> new BadInputException("the range does not reach beyond the collision"));
  }

  /**
   * The maps g, where U and its derivatives are some jets.
   *
   * @param shares where each parameter is in its range. That of m says where e is in its own
   */
  Patch on(List<Jet> magnified, List<Jet> parameters, List<TaylorModel> shares) {
    TaylorModel distance = shares.get(place).onto(distances);
    Patch end = new SmoothMaps.Plain(along(distance, magnified, List.of(), parameters));
    List<Jet> pointing =
        magnified.stream().map(u -> new Jet(u.value(), List.of(u.value()))).toList();
    List<Jets> parts =
        IntStream.range(0, PARTS)
            .mapToObj(k -> new Range((double) k / PARTS, (k + 1.0) / PARTS))
            .map(part -> TaylorModel.spanning(part, spare).times(distance))
            .map(way -> along(way, pointing, List.of(side), parameters))
            .toList();
    return new Patch() {
      @Override
      public TaylorModel tested(SmoothTree.Fork fork) {
        return proof.passesThrough(fork)
            ? mean(parts, jets -> jets.of(fork.function()))
            : end.tested(fork);
      }

      @Override
      public List<Jet> next(SmoothTree.Leaf leaf) {
        if (!proof.isFixedBy(leaf)) {
          throw new ArithmeticException("a piece is not seen to fix the point of the collision");
        }
        List<Jet> derivatives = end.next(leaf);
        return IntStream.range(0, derivatives.size())
            .mapToObj(
                a ->
                    new Jet(
                        mean(parts, jets -> jets.of(leaf.next().get(a))),
                        derivatives.get(a).slopes()))
            .toList();
      }

      @Override
      public boolean isRarelyZero(Expression expression) {
        return end.isRarelyZero(expression);
      }
    };
  }

  /**
   * The formulas at (z0, m0) + way (U, s). The inputs have the slopes of U, and those given for m.
   */
  private Jets along(
      TaylorModel way, List<Jet> magnified, List<TaylorModel> slopes, List<Jet> parameters) {
    List<Jet> others = new ArrayList<>(parameters);
    others.set(place, new Jet(at.plus(way.times(side)), slopes));
    Stream<Jet> variables =
        IntStream.range(0, point.size())
            .mapToObj(
                a ->
                    new Jet(
                        point.get(a).plus(way.times(magnified.get(a).value())),
                        magnified.get(a).slopes()));
    return tree.at(Stream.concat(variables, others.stream()).toList());
  }

  /** The mean along the segment of a function's derivative. */
  private TaylorModel mean(List<Jets> parts, Function<Jets, Jet> function) {
    return parts.stream()
        .map(jets -> function.apply(jets).slope(0).meanOver(spare))
        .reduce(TaylorModel.ZERO, TaylorModel::plus)
        .times(Range.of(1.0 / PARTS));
  }
}
