package crease.proof.smooth;

import crease.base.BadInputException;
import crease.base.Names;
import crease.certificate.FormatException;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import crease.proof.pieces.Degrees;
import crease.proof.pieces.SmoothTree;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides whether the maps on each side of a collision (z0, m0) differ only in scale: whether f(z0
 * + k u; m0 + k e) - z0 = k (f(z0 + u; m0 + e) - z0) for all k &gt; 0. A theorem about one of them
 * then holds for all on its side.
 *
 * <p>That is so if the parameter is one of the family's {@link MapFamily#scales}, and z0 and m0 are
 * 0. It is also so if every border and every piece is affine in z and m together, every border
 * passes through the collision, and every piece fixes it.
 */
public final class Similarity {
  private static final int MOST_NODES = 4096;

  private final SmoothTree tree;
  private final CollisionProof proof;
  private final Degrees degrees;

  /** What the formulas say where they state that the map has no value. */
  private final List<String> statedGaps;

  private int nodes;

  private Similarity(MapFamily family, ParameterBox box, Collision collision, Work work) {
    this.tree = SmoothTree.of(family, box, Set.of(collision.parameter()), work);
    this.proof = CollisionProof.of(tree, box, collision);
    int n = tree.dimension();
    int place = n + tree.parameters().indexOf(collision.parameter());
    this.degrees = new Degrees(tree, input -> input < n || input == place);
    this.statedGaps =
        family.asFormulas().orElseThrow().terms().stream()
            .filter(term -> term.operation() == Operation.UNDEFINED)
            .map(Term::text)
            .toList();
  }

  /**
   * Why the maps are not seen to be similar, for any values that the other parameters have in a
   * box; empty if they are.
   *
   * @throws FormatException if the work runs out
   */
  public static Optional<String> obstacle(
      MapFamily family, ParameterBox box, Collision collision, Work work) {
    if (!box.ranges().containsKey(collision.parameter())) {
      return Optional.of("the map has no parameter " + Names.quote(collision.parameter()));
    }
    if (ofScale(family, collision.parameter()).equals(Optional.of(collision.from(true)))) {
      return Optional.empty();
    }
    try {
      Similarity similarity = new Similarity(family, box, collision, work);
      return similarity.below(similarity.tree.root());
    } catch (BadInputException | ArithmeticException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Why a theorem about the maps of a box is not seen to hold for all on one side of a collision.
   *
   * @throws FormatException if the work runs out
   */
  public static Optional<String> mismatch(
      MapFamily family, ParameterBox box, Collision collision, Work work) {
    return obstacle(family, box, collision, work)
        .or(
            () ->
                Optional.of("the certificate has no map " + collision.side() + " the collision")
                    .filter(
                        any -> collision.distances(box.range(collision.parameter())).isEmpty()));
  }

  /** The origin, at the value 0 and from above, if a parameter only sets the scale. */
  public static Optional<Collision> ofScale(MapFamily family, String parameter) {
    Interval zero = Interval.of(Rational.ZERO);
    List<Interval> origin = Collections.nCopies(family.variables().size(), zero);
    return Optional.of(new Collision(parameter, zero, origin, true))
        .filter(any -> family.scales().contains(parameter));
  }

  private Optional<String> below(SmoothTree.Node node) {
    if (++nodes > MOST_NODES) {
      return Optional.of("the map has too many pieces");
    }
    if (node instanceof SmoothTree.Fork fork) {
      return at(fork).or(() -> below(fork.side(false))).or(() -> below(fork.side(true)));
    }
    return node instanceof SmoothTree.Leaf leaf
        ? at(leaf)
        : Optional.of(((SmoothTree.Gap) node).cause()).filter(cause -> !statedGaps.contains(cause));
  }

  private Optional<String> at(SmoothTree.Fork fork) {
    if (!degrees.isAffine(fork.function())) {
      return Optional.of("a border is curved, or turns with the parameter");
    }
    return degrees.isConstant(fork.function()) || proof.passesThrough(fork)
        ? Optional.empty()
        : Optional.of("a further border is not seen to pass through the collision");
  }

  private Optional<String> at(SmoothTree.Leaf leaf) {
    if (!Stream.concat(leaf.next().stream(), leaf.parts().stream()).allMatch(degrees::isAffine)) {
      return Optional.of("a piece is not affine in the variables and the parameter together");
    }
    if (!leaf.skipped().isEmpty()) {
      return Optional.of("a border has a value of its own");
    }
    return proof.isFixedBy(leaf)
        ? Optional.empty()
        : Optional.of("a piece is not seen to fix the point of the collision");
  }
}
