package crease.boundaries.internal;

import crease.certificate.polytope.Work;
import crease.exact.Rational;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.pieces.Degrees;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import crease.proof.stable.WordCycle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Some pieces of a family of formulas, followed through a slice. A piece is known by the outcomes
 * of its tests on the variables, so it stays the same where others appear or vanish. A test on the
 * parameters alone goes as it does for each map. For one thread.
 */
final class FormulaBranches {
  private final SmoothTree tree;
  private final Degrees degrees;

  /** For each piece, 1 or -1 for each test on the variables. */
  private final List<List<Range>> outcomes = new ArrayList<>();

  /** The pieces that hold some points, for the map in the middle. */
  FormulaBranches(MapFamily family, Slice slice, List<List<Rational>> points) {
    this.tree = SmoothTree.of(family, slice.box(), Set.of(), Work.unlimited());
    this.degrees = new Degrees(tree, input -> input < family.variables().size());
    for (List<Rational> point : points) {
      Jets jets = jets(point.stream().map(Range::of).toList(), slice.middle());
      List<Range> signs = new ArrayList<>();
      tree.leaf(
          fork -> {
            Range value = jets.of(fork.function()).value().range();
            if (!degrees.isConstant(fork.function())) {
              signs.add(Range.of(Math.signum(value.middle())));
            }
            return value;
          });
      outcomes.add(signs);
    }
  }

  /** The pieces of one map; empty if it lacks one. */
  Optional<List<WordCycle.Piece>> at(ParameterBox point) {
    Jets jets = jets(Collections.nCopies(tree.dimension(), Range.ZERO), point);
    List<WordCycle.Piece> pieces =
        outcomes.stream().flatMap(signs -> piece(signs, jets).stream()).toList();
    return pieces.size() == outcomes.size() ? Optional.of(pieces) : Optional.empty();
  }

  private Optional<WordCycle.Piece> piece(List<Range> signs, Jets jets) {
    List<Jet> borders = new ArrayList<>();
    return tree.leaf(
            fork -> {
              Jet tested = jets.of(fork.function());
              if (degrees.isConstant(fork.function())) {
                return tested.value().range();
              }
              Range sign = borders.size() < signs.size() ? signs.get(borders.size()) : Range.ZERO;
              borders.add(tested.times(sign));
              return sign;
            })
        .map(leaf -> new WordCycle.Piece(jets.next(leaf), borders));
  }

  private Jets jets(List<Range> state, ParameterBox point) {
    List<Jet> inputs = new ArrayList<>(Jet.coordinates(state));
    tree.parameters().forEach(name -> inputs.add(Jet.of(Range.of(point.range(name)))));
    return tree.at(inputs);
  }
}
