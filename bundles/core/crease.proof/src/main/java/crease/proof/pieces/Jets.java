package crease.proof.pieces;

import crease.base.Names;
import crease.certificate.polytope.Work;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.model.formula.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Encloses the expressions of a {@link SmoothTree}, with their derivatives, where its inputs are
 * some jets. A method throws {@link ArithmeticException} if a formula may be undefined there, or
 * may not be smooth.
 */
public final class Jets {
  /** About how many steps an operation on one coefficient takes, and one such as exp. */
  private static final int PER_COEFFICIENT = 60;

  private static final int PER_FUNCTION = 30_000;

  private final SmoothTree tree;
  private final List<Jet> inputs;
  private final Work work;
  private final Map<Integer, Jet> atoms = new HashMap<>();

  /** About how many coefficients a jet has, if half of those of degree 2 are not 0. */
  private final long coefficients;

  Jets(SmoothTree tree, List<Jet> inputs, Work work) {
    this.tree = tree;
    this.inputs = List.copyOf(inputs);
    this.work = work;
    long symbols = inputs.stream().mapToInt(jet -> jet.value().symbols()).max().orElse(0);
    this.coefficients =
        (2 + symbols + symbols * symbols / 4)
            * (1 + inputs.stream().mapToInt(jet -> jet.slopes().size()).max().orElse(0));
  }

  public Jet of(Expression expression) {
    work.spend(PER_COEFFICIENT * coefficients * expression.size(), 0);
    return expression.at(this::coordinate);
  }

  /** The next value of each variable. Parts that cancel in them must be smooth too. */
  public List<Jet> next(SmoothTree.Leaf leaf) {
    leaf.parts().forEach(this::of);
    return leaf.next().stream().map(this::of).toList();
  }

  /** The leaf that all the inputs come to, if they are seen to lie on no border. */
  public Optional<SmoothTree.Leaf> leaf() {
    return tree.leaf(this::tested);
  }

  /** The first node on the way of all the inputs that is not a fork with a certain outcome. */
  public SmoothTree.Node firstUndecided(SmoothTree.Node from) {
    return SmoothTree.firstUndecided(from, this::tested);
  }

  private Range tested(SmoothTree.Fork fork) {
    return of(fork.function()).value().range();
  }

  private Jet coordinate(int index) {
    if (index < inputs.size()) {
      return inputs.get(index);
    }
    if (!atoms.containsKey(index)) {
      tree.atoms().missing(index, atoms::containsKey).forEach(next -> atoms.put(next, atom(next)));
    }
    return Objects.requireNonNull(atoms.get(index));
  }

  private Jet atom(int index) {
    List<Jet> operands = tree.operands(index).stream().map(this::of).toList();
    try {
      return apply(tree.atoms().atom(index), operands);
    } catch (ArithmeticException e) {
      throw new ArithmeticException(
          Names.quote(tree.atoms().term(index).text())
              + " may be undefined or not smooth ("
              + e.getMessage()
              + ")");
    }
  }

  private Jet apply(Atoms.Atom atom, List<Jet> of) {
    work.spend(
        4 * PER_COEFFICIENT * coefficients
            + (atom.operation() == Operation.MULTIPLY ? 0 : PER_FUNCTION),
        0);
    return switch (atom.operation()) {
      case PI -> Jet.of(Range.PI);
      case MULTIPLY -> of.get(0).times(of.get(1));
      case POWER -> power(atom, of.get(0), of.get(1));
      case SQRT -> of.get(0).pow(Range.of(0.5));
      case EXP -> of.get(0).exp();
      case LOG -> of.get(0).log();
      case SIN -> of.get(0).sin();
      case COS -> of.get(0).cos();
      case TAN -> of.get(0).tan();
      case TANH -> of.get(0).tanh();
      case ATAN -> of.get(0).atan();
      default -> throw new IllegalArgumentException(atom.operation() + " is not smooth");
    };
  }

  private static Jet power(Atoms.Atom atom, Jet base, Jet exponent) {
    if (atom.rectified()) {
      return base.rectifiedPow(exponent.value().range());
    }
    return atom.operands().get(1).isConstant()
        ? base.pow(exponent.value().range())
        : base.log().times(exponent).exp();
  }
}
