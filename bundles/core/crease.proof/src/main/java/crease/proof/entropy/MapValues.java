package crease.proof.entropy;

import crease.certificate.polytope.Work;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Encloses the values of a box's maps, without their derivatives. The first symbols are the
 * caller's, one for each variable. Then one runs through each parameter's range. For one thread.
 */
public final class MapValues {
  private final SmoothTree tree;
  private final List<Jet> parameters = new ArrayList<>();

  /**
   * The maps of a box.
   *
   * @throws crease.base.BadInputException as {@link SmoothTree#of} does
   */
  public MapValues(MapFamily family, ParameterBox box, Work work) {
    this.tree = SmoothTree.of(family, box, Set.of(), work);
    for (String name : tree.parameters()) {
      int symbol = tree.dimension() + parameters.size();
      parameters.add(Jet.of(TaylorModel.spanning(Range.of(box.range(name)), symbol)));
    }
  }

  public SmoothTree tree() {
    return tree;
  }

  /** The formulas at some points, which have a model for each variable. */
  public Jets at(List<TaylorModel> points) {
    List<Jet> inputs = new ArrayList<>();
    points.forEach(coordinate -> inputs.add(Jet.of(coordinate)));
    inputs.addAll(parameters);
    return tree.at(inputs);
  }
}
