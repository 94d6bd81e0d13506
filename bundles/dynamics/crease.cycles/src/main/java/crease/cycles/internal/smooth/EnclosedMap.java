package crease.cycles.internal.smooth;

import crease.certificate.polytope.Work;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A family's map at a point, in interval arithmetic and away from its borders. For one thread. */
public final class EnclosedMap {
  private final SmoothTree tree;

  /** The parameters that are not rational. */
  private final List<Jet> parameters;

  public EnclosedMap(MapFamily family, ParameterBox point) {
    this.tree = SmoothTree.of(family, point, Set.of(), Work.unlimited());
    this.parameters =
        tree.parameters().stream().map(name -> Jet.of(Range.of(point.range(name)))).toList();
  }

  int dimension() {
    return tree.dimension();
  }

  /**
   * The image of some points.
   *
   * @throws ArithmeticException unless they all lie in one piece and on no border, and its formulas
   *     are defined and smooth at each
   */
  List<Jet> image(List<Jet> points) {
    Jets jets = at(points);
    return jets.next(
        jets.leaf().orElseThrow(() -> new ArithmeticException("a point may lie on a border")));
  }

  /**
   * The piece that holds a box; empty if the box may meet a border.
   *
   * @throws ArithmeticException if a formula that is tested may be undefined there
   */
  Optional<Branch> branch(List<Range> box) {
    Jets jets = at(box.stream().map(Jet::of).toList());
    List<Boolean> sides = new ArrayList<>();
    return tree.leaf(
            fork -> {
              Range values = jets.of(fork.function()).value().range();
              sides.add((values.low() > 0) != fork.falls());
              return values;
            })
        .map(leaf -> new Branch(sides));
  }

  /** Every way through the formulas' tests, in order, unless there are more than so many. */
  public Optional<List<Branch>> branches(int most) {
    List<Branch> all = new ArrayList<>();
    return collect(tree.root(), List.of(), most, all) ? Optional.of(all) : Optional.empty();
  }

  private static boolean collect(
      SmoothTree.Node node, List<Boolean> sides, int most, List<Branch> all) {
    if (node instanceof SmoothTree.Fork fork) {
      return sides.size() < most
          && collect(fork.side(fork.falls()), joined(sides, List.of(false)), most, all)
          && collect(fork.side(!fork.falls()), joined(sides, List.of(true)), most, all);
    }
    if (node instanceof SmoothTree.Leaf) {
      all.add(new Branch(sides));
    }
    return all.size() <= most;
  }

  private Jets at(List<Jet> points) {
    return tree.at(joined(points, parameters));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
