package crease.proof.pieces;

import crease.base.BadInputException;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.Work;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.model.formula.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Any formulas as a tree. Each fork tests the sign of a smooth function, and each leaf is a smooth
 * piece. All are exact functions of the <em>inputs</em>: the variables, and then the parameters
 * that have no single rational value. It grows only where it is looked at. For one thread.
 */
public final class SmoothTree {
  private final Equations equations;
  private final List<String> parameters;
  private final Work work;
  private final boolean whole;
  private final Atoms atoms;
  private final Map<Integer, List<Expression>> operands = new HashMap<>();
  private final Degrees inVariables;
  private final Node root;

  /** A fork, a leaf, or a place where the formulas give no piece. */
  @ProviderType
  public sealed interface Node {}

  /** A place where a formula has no value. */
  public record Gap(String cause) implements Node {}

  /** A test of sign. The value 0 counts on one fixed side. */
  public final class Fork implements Node {
    private final Evaluation sofar;
    private final Tests.Test test;
    private final Expression function;
    private final List<Expression> skipped;
    private final Map<Boolean, Node> children = new HashMap<>();

    private Fork(Evaluation sofar, Tests.Test test, List<Expression> skipped) {
      this.sofar = sofar;
      this.test = test;
      this.function = new Expression(test.asked());
      this.skipped = skipped;
    }

    public Expression function() {
      return function;
    }

    /** Whether the largest term of the function is negative, as in 1 - 2 x + y. */
    public boolean falls() {
      return test.turned();
    }

    /** Whether the value 0 counts on the side above. */
    public boolean takesZeroAbove() {
      return (test.zero() == Tests.Zero.ABOVE) != test.turned();
    }

    /** Where the function is above 0, or below. */
    public Node side(boolean above) {
      return children.computeIfAbsent(
          above, first -> grow(sofar.then(test, above != test.turned()), skipped));
    }
  }

  /**
   * A smooth piece.
   *
   * @param next the next value of each variable
   * @param parts all that the formulas work out on the way, even if it cancels
   * @param skipped the tested functions whose value 0 may have a piece of its own, as with {@code
   *     sign}. The tree leaves such pieces out, and goes on as if the value were not 0
   */
  public record Leaf(List<Expression> next, List<Expression> parts, List<Expression> skipped)
      implements Node {}

  private SmoothTree(
      Equations equations, ParameterBox box, Set<String> free, boolean whole, Work work) {
    this.equations = equations;
    this.whole = whole;
    this.work = work;
    this.parameters =
        equations.parameters().stream()
            .filter(name -> free.contains(name) || !box.range(name).isPoint())
            .toList();
    Charges charges = new Charges(work);
    this.atoms = new Atoms(dimension() + parameters.size(), charges);
    this.inVariables = new Degrees(atoms, input -> input < equations.variables().size());
    this.root = grow(new Evaluation(names(box), equations.size(), atoms, charges), List.of());
  }

  /**
   * The tree of a family's maps in a box.
   *
   * @param free parameters that are to be inputs whatever their values
   * @throws BadInputException if the family has no formulas, unless the box is a point
   */
  public static SmoothTree of(MapFamily family, ParameterBox box, Set<String> free, Work work) {
    return new SmoothTree(formulas(family, box), box, free, false, work);
  }

  /**
   * As {@link #of}, but no piece is {@link Leaf#skipped}: every point comes to its own formulas.
   */
  public static SmoothTree whole(MapFamily family, ParameterBox box, Work work) {
    return new SmoothTree(formulas(family, box), box, Set.of(), true, work);
  }

  private static Equations formulas(MapFamily family, ParameterBox box) {
    return family
        .asFormulas()
        .or(
            () ->
                Optional.of(box)
                    .filter(ParameterBox::isPoint)
                    .map(family::at)
                    .map(PieceFormulas::of))
        .orElseThrow(
            () -> new BadInputException("the family " + family.name() + " has no formulas"));
  }

  /**
   * As {@link PieceTree#requirePieces}.
   *
   * @throws BadInputException if the formulas seem to have no value anywhere
   */
  public static void requirePieces(MapFamily family, ParameterBox box) {
    Node root = of(family, box, Set.of(), Work.unlimited()).root();
    if (alternating(root, false) instanceof Gap gap && alternating(root, true) instanceof Gap) {
      throw PieceTree.noPieces(family, gap.cause());
    }
  }

  private static Node alternating(Node node, boolean above) {
    return node instanceof Fork fork ? alternating(fork.side(above), !above) : node;
  }

  public Node root() {
    return root;
  }

  /** The number of variables. */
  public int dimension() {
    return equations.variables().size();
  }

  /** The parameters among the inputs, in their order. */
  public List<String> parameters() {
    return parameters;
  }

  /** Whether an expression is seen to be affine in the variables, whatever the parameters are. */
  public boolean isAffine(Expression expression) {
    return inVariables.isAffine(expression);
  }

  /** Encloses expressions where each input is a jet. */
  public Jets at(List<Jet> inputs) {
    if (inputs.size() != atoms.inputs()) {
      throw new IllegalArgumentException(atoms.inputs() + " inputs are needed");
    }
    return new Jets(this, inputs, work);
  }

  /** The leaf at the end of the forks, if what encloses each one's function never holds 0. */
  public Optional<Leaf> leaf(Function<Fork, Range> tested) {
    return firstUndecided(root, tested) instanceof Leaf leaf ? Optional.of(leaf) : Optional.empty();
  }

  /** The first node on the way from one that is no fork, or whose function may be 0. */
  static Node firstUndecided(Node from, Function<Fork, Range> tested) {
    Node node = from;
    while (node instanceof Fork fork) {
      Range values = tested.apply(fork);
      if (values.hasZero()) {
        break;
      }
      node = fork.side(values.low() > 0);
    }
    return node;
  }

  Atoms atoms() {
    return atoms;
  }

  List<Expression> operands(int atom) {
    return operands.computeIfAbsent(
        atom, first -> atoms.atom(atom).operands().stream().map(Expression::new).toList());
  }

  private Map<String, AffineValue> names(ParameterBox box) {
    Map<String, AffineValue> names = new HashMap<>();
    for (int a = 0; a < dimension(); a++) {
      names.put(
          Evaluation.key(Operation.VARIABLE, equations.variables().get(a)), Atoms.coordinate(a));
    }
    for (String name : equations.parameters()) {
      int place = parameters.indexOf(name);
      names.put(
          Evaluation.key(Operation.PARAMETER, name),
          place < 0 ? AffineValue.of(box.range(name)) : Atoms.coordinate(dimension() + place));
    }
    Evaluation.addPi(names, equations, box);
    return names;
  }

  private Node grow(Evaluation evaluation, List<Expression> skipped) {
    try {
      return end(evaluation, skipped);
    } catch (ArithmeticException e) {
      return new Gap(String.valueOf(e.getMessage()));
    }
  }

  private Node end(Evaluation evaluation, List<Expression> skipped) {
    try {
      List<Expression> next = new ArrayList<>();
      equations.next().forEach(term -> next.add(new Expression(evaluation.value(term))));
      return new Leaf(
          List.copyOf(next), evaluation.parts().stream().map(Expression::new).toList(), skipped);
    } catch (Tests.Needed needed) {
      List<Tests.Outcome> made = evaluation.tests().made();
      Optional<Integer> earlier = evaluation.tests().firstLike(needed.test);
      if (made.size() >= Piece.MOST_SIDES) {
        return new Gap("a piece takes more than " + Piece.MOST_SIDES + " tests");
      }
      return whole || earlier.isEmpty()
          ? new Fork(evaluation, needed.test, skipped)
          : end(
              evaluation.then(needed.test, made.get(earlier.get()).above()),
              Stream.concat(skipped.stream(), Stream.of(new Expression(needed.test.asked())))
                  .toList());
    }
  }
}
