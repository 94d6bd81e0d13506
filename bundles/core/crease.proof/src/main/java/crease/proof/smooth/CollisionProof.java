package crease.proof.smooth;

import crease.base.BadInputException;
import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.exact.interval.IntervalNewton;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.model.ParameterBox;
import crease.proof.pieces.Identities;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves a {@link Collision}, and tells which borders and pieces meet there.
 *
 * <p>If it is given as one rational point, the formulas are worked out there exactly. Otherwise an
 * interval Newton step shows that its box has one point where a border passes and the piece below
 * that border, or failing that the one above it, has its fixed point. Another piece fixes that
 * point too if the two are the same formulas on the border.
 */
public final class CollisionProof {
  private final SmoothTree tree;
  private final ParameterBox box;
  private final Collision collision;
  private final SmoothTree.Fork border;
  private final Identities identities;
  private final SmoothTree.Leaf colliding;

  private CollisionProof(SmoothTree tree, ParameterBox box, Collision collision, boolean above) {
    this.tree = tree;
    this.box = box;
    this.collision = collision;
    Jets near = at(ranges().stream().map(Jet::of).toList());
    if (!(near.firstUndecided(tree.root()) instanceof SmoothTree.Fork first)) {
      throw unproved("no border passes there");
    }
    this.border = first;
    this.identities = isExact() ? Identities.at(tree, values()) : Identities.on(tree, first);
    SmoothTree.Node node = first;
    while (node instanceof SmoothTree.Fork fork) {
      if (!passesThrough(fork)) {
        throw unproved("a border is too near to tell whether it passes there");
      }
      node = near.firstUndecided(fork.side(above));
    }
    if (!(node instanceof SmoothTree.Leaf leaf)) {
      throw unproved(((SmoothTree.Gap) node).cause());
    }
    this.colliding = leaf;
  }

  /**
   * Proves a collision, for any values that the other parameters have in a box.
   *
   * @param tree has the collision's parameter among its inputs
   * @throws BadInputException if it cannot
   */
  public static CollisionProof of(SmoothTree tree, ParameterBox box, Collision collision) {
    if (!tree.parameters().contains(collision.parameter())
        || collision.point().size() != tree.dimension()) {
      throw unproved("the map has other variables or parameters");
    }
    try {
      return byPiece(tree, box, collision, false);
    } catch (BadInputException notBelow) {
      return byPiece(tree, box, collision, true);
    }
  }

  /** The proof for the piece on one side of the border. */
  private static CollisionProof byPiece(
      SmoothTree tree, ParameterBox box, Collision collision, boolean above) {
    try {
      CollisionProof proof = new CollisionProof(tree, box, collision, above);
      if (proof.isExact()
          ? !proof.isFixedBy(proof.colliding)
          : IntervalNewton.step(proof.ranges(), proof::equations).isEmpty()) {
        throw unproved("no fixed point is seen to lie on the border there");
      }
      return proof;
    } catch (ArithmeticException e) {
      throw unproved(String.valueOf(e.getMessage()));
    }
  }

  /** Whether a fork's function is seen to be 0 at the collision, if it is defined there. */
  public boolean passesThrough(SmoothTree.Fork fork) {
    return identities.isZero(fork.function());
  }

  /** Whether a leaf's formulas are seen to fix the collision's point, if they are defined there. */
  public boolean isFixedBy(SmoothTree.Leaf leaf) {
    return IntStream.range(0, tree.dimension())
        .allMatch(
            a ->
                isExact()
                    ? identities.isInput(leaf.next().get(a), a)
                    : identities.areEqual(leaf.next().get(a), colliding.next().get(a)));
  }

  /** f(z; m) - z on the colliding piece, and the border's function. */
  private List<Jet> equations(List<Jet> unknowns) {
    Jets jets = at(unknowns);
    List<Jet> next = jets.next(colliding);
    return Stream.concat(
            IntStream.range(0, next.size()).mapToObj(a -> next.get(a).minus(unknowns.get(a))),
            Stream.of(jets.of(border.function())))
        .toList();
  }

  /** The formulas where the variables, and then the collision's parameter, are some jets. */
  private Jets at(List<Jet> unknowns) {
    int n = tree.dimension();
    List<Jet> inputs = new ArrayList<>(unknowns.subList(0, n));
    for (String name : tree.parameters()) {
      inputs.add(
          name.equals(collision.parameter()) ? unknowns.get(n) : Jet.of(Range.of(box.range(name))));
    }
    return tree.at(inputs);
  }

  private Stream<Interval> intervals() {
    return Stream.concat(collision.point().stream(), Stream.of(collision.at()));
  }

  /** Rounded inwards, if it is no point, so that what the step finds is within the given box. */
  private List<Range> ranges() {
    return intervals().map(given -> isExact() ? Range.of(given) : inside(given)).toList();
  }

  private static Range inside(Interval given) {
    double low = Range.of(given.low()).high();
    double high = Range.of(given.high()).low();
    return Optional.of(given)
        .filter(any -> low < high)
        .map(any -> new Range(low, high))
        .orElseThrow(() -> unproved("its ranges must all be points, or all have a width"));
  }

  private boolean isExact() {
    return intervals().allMatch(Interval::isPoint);
  }

  /** The values of an exact collision, by the places of the inputs. */
  private Map<Integer, Rational> values() {
    Map<Integer, Rational> values = new HashMap<>();
    collision.point().forEach(value -> values.put(values.size(), value.low()));
    values.put(
        tree.dimension() + tree.parameters().indexOf(collision.parameter()), collision.at().low());
    return values;
  }

  private static BadInputException unproved(String cause) {
    return new BadInputException("the collision is not proved: " + cause);
  }
}
