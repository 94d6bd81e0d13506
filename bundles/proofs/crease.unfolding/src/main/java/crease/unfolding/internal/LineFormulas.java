package crease.unfolding.internal;

import crease.base.BadInputException;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.Work;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import crease.proof.smooth.CollisionProof;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * The formulas of a {@link ParameterLine}, as functions of n + 1 <em>unknowns</em>: the variables,
 * and then the parameter. For one thread.
 */
final class LineFormulas {
  private final ParameterLine line;
  private final SmoothTree tree;

  /**
   * The formulas of a line's family.
   *
   * @throws BadInputException if it has none
   */
  LineFormulas(ParameterLine line) {
    this.line = line;
    this.tree =
        SmoothTree.of(line.family(), line.box(), Set.of(line.parameter()), Work.unlimited());
  }

  SmoothTree tree() {
    return tree;
  }

  /** Encloses them on a box of the unknowns, with the derivatives by each. */
  Jets on(List<Range> unknowns) {
    List<Jet> jets = Jet.coordinates(unknowns);
    List<Jet> inputs = new ArrayList<>(jets.subList(0, tree.dimension()));
    for (String name : tree.parameters()) {
      inputs.add(
          name.equals(line.parameter())
              ? jets.get(tree.dimension())
              : Jet.of(Range.of(line.box().range(name))));
    }
    return tree.at(inputs);
  }

  Jets at(double[] unknowns) {
    return on(Arrays.stream(unknowns).mapToObj(Range::of).toList());
  }

  /** Whether a collision is proved. */
  boolean proves(Collision collision) {
    try {
      CollisionProof.of(tree, line.box(), collision);
      return true;
    } catch (BadInputException unproved) {
      return false;
    }
  }
}
