package crease.proof.pieces;

import crease.model.formula.Operation;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Tells from how they are written whether expressions are affine in some of a tree's inputs. */
public final class Degrees {
  private static final int NOT_AFFINE = 2;

  private final Atoms atoms;
  private final IntPredicate counted;
  private final Map<Integer, Integer> ofAtoms = new HashMap<>();

  /** In the inputs whose places are counted. The others are taken as constants. */
  public Degrees(SmoothTree tree, IntPredicate counted) {
    this(tree.atoms(), counted);
  }

  Degrees(Atoms atoms, IntPredicate counted) {
    this.atoms = atoms;
    this.counted = counted;
  }

  public boolean isAffine(Expression expression) {
    return of(expression.exact()) < NOT_AFFINE;
  }

  public boolean isConstant(Expression expression) {
    return of(expression.exact()) == 0;
  }

  private int of(AffineValue value) {
    return value.terms().keySet().stream().mapToInt(term -> of(term.coordinate())).max().orElse(0);
  }

  private int of(int coordinate) {
    if (coordinate == AffineValue.CONSTANT) {
      return 0;
    }
    if (coordinate < atoms.inputs()) {
      return counted.test(coordinate) ? 1 : 0;
    }
    for (int next : atoms.missing(coordinate, ofAtoms::containsKey)) {
      Atoms.Atom atom = atoms.atom(next);
      int sum = atom.operands().stream().mapToInt(this::of).sum();
      boolean affine = sum == 0 || (sum == 1 && atom.operation() == Operation.MULTIPLY);
      ofAtoms.put(next, affine ? sum : NOT_AFFINE);
    }
    return Objects.requireNonNull(ofAtoms.get(coordinate));
  }
}
