package crease.unfolding.internal;

import crease.exact.interval.Inverse;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A smooth piece, with the borders that bound it. Newton's method follows its formulas beyond them.
 * Points are the unknowns of {@link LineFormulas}, and all of them are estimates.
 */
record SmoothPiece(SmoothTree.Leaf leaf, List<SmoothPiece.Turn> turns) {
  private static final int MOST_ROUNDS = 60;

  /** Newton's method has converged when no unknown moves by more than this share of its size. */
  private static final double CONVERGED = 1e-14;

  /**
   * It has also converged if the moves stop shrinking below this share, since they are rounding.
   */
  private static final double ROUNDING = 1e-10;

  /** A test of the formulas, and the piece's side of it. */
  record Turn(SmoothTree.Fork fork, boolean above) {}

  /** The pieces that are reached by the fewest tests, among so many nodes of a tree. */
  static List<SmoothPiece> first(SmoothTree tree, int nodes) {
    List<SmoothPiece> found = new ArrayList<>();
    Deque<List<Turn>> open = new ArrayDeque<>(List.of(List.of()));
    for (int seen = 0; seen < nodes && !open.isEmpty(); seen++) {
      List<Turn> turns = open.remove();
      SmoothTree.Node node = end(tree, turns);
      if (node instanceof SmoothTree.Fork fork) {
        Stream.of(false, true).forEach(above -> open.add(then(turns, new Turn(fork, above))));
      } else if (node instanceof SmoothTree.Leaf leaf) {
        found.add(new SmoothPiece(leaf, turns));
      }
    }
    return found;
  }

  /** The piece that acts on a point. */
  static Optional<SmoothPiece> at(LineFormulas formulas, double[] point) {
    try {
      Jets jets = formulas.at(point);
      List<Turn> turns = List.of();
      while (end(formulas.tree(), turns) instanceof SmoothTree.Fork fork) {
        turns = then(turns, new Turn(fork, jets.of(fork.function()).value().range().middle() > 0));
      }
      return end(formulas.tree(), turns) instanceof SmoothTree.Leaf leaf
          ? Optional.of(new SmoothPiece(leaf, turns))
          : Optional.empty();
    } catch (ArithmeticException undefined) {
      return Optional.empty();
    }
  }

  private static SmoothTree.Node end(SmoothTree tree, List<Turn> turns) {
    Turn last = turns.isEmpty() ? null : turns.get(turns.size() - 1);
    return last == null ? tree.root() : last.fork().side(last.above());
  }

  private static List<Turn> then(List<Turn> turns, Turn next) {
    return Stream.concat(turns.stream(), Stream.of(next)).toList();
  }

  /** Whether some point of a box of unknowns may lie in the piece. */
  boolean mayHold(Jets box) {
    return turns.stream()
        .allMatch(
            turn -> {
              Range values = box.of(turn.fork().function()).value().range();
              return turn.above() ? values.high() >= 0 : values.low() <= 0;
            });
  }

  /**
   * A fixed point of its formulas, by Newton's method: on a border, or without one at the start's
   * value of the parameter.
   *
   * @param units a length for each unknown, which stands for its size where it is near 0
   */
  Optional<double[]> fixedPoint(
      LineFormulas formulas, Optional<SmoothTree.Fork> border, double[] start, double[] units) {
    double[] point = start.clone();
    double before = Double.POSITIVE_INFINITY;
    try {
      for (int round = 0; round < MOST_ROUNDS; round++) {
        Range[] step = step(formulas.at(point), border, point);
        double move = 0;
        for (int a = 0; a < step.length; a++) {
          point[a] -= step[a].middle();
          move = Math.max(move, Math.abs(step[a].middle()) / (units[a] + Math.abs(point[a])));
        }
        if (move < CONVERGED || (move < ROUNDING && move >= before)) {
          return Optional.of(point);
        }
        before = move;
      }
      return Optional.empty();
    } catch (ArithmeticException singularOrUndefined) {
      return Optional.empty();
    }
  }

  private Range[] step(Jets jets, Optional<SmoothTree.Fork> border, double[] point) {
    List<Jet> own = Jet.coordinates(Arrays.stream(point).mapToObj(Range::of).toList());
    List<Jet> equations = new ArrayList<>();
    for (Jet next : jets.next(leaf)) {
      equations.add(next.minus(own.get(equations.size())));
    }
    border.ifPresent(fork -> equations.add(jets.of(fork.function())));
    return new Inverse(Jet.jacobian(equations, equations.size()))
        .times(
            equations.stream()
                .map(jet -> Range.of(jet.value().range().middle()))
                .toArray(Range[]::new));
  }
}
