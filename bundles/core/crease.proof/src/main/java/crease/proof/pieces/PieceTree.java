package crease.proof.pieces;

import crease.base.BadInputException;
import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Enclosures;
import crease.model.formula.Equations;
import crease.model.formula.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The maps of a box as a tree. Each fork tests the sign of an affine function, and each leaf is an
 * affine piece. It grows only where it is looked at, so a map may have any number of pieces. Its
 * coordinates are those in which some bounds are the cube [-1, 1]^n. For one thread.
 */
public final class PieceTree {
  private final Equations equations;
  private final List<Interval> bounds;
  private final Charges charges;
  private final List<Border> borders = new ArrayList<>();
  private final Node root;

  /** A fork, a leaf, or a place where the formulas give no piece. */
  @ProviderType
  public sealed interface Node {}

  /** A place where a formula may have no value, or is not affine. */
  public record Gap(String cause) implements Node {}

  /** A test of sign. */
  public final class Fork implements Node {
    private final Evaluation sofar;
    private final Tests.Test test;
    private final List<Piece.Side> sides;
    private final Optional<Integer> repeats;
    private final int border;
    private final Map<Boolean, Node> children = new HashMap<>();

    private Fork(Evaluation sofar, Tests.Test test, List<Piece.Side> sides) {
      this.sofar = sofar;
      this.test = test;
      this.sides = sides;
      this.repeats = sofar.tests().firstLike(test);
      this.border = repeats.map(place -> sides.get(place).border()).orElseGet(this::list);
    }

    /** Its index among the tree's {@link #borders}. */
    public int border() {
      return border;
    }

    public Node side(boolean above) {
      return children.computeIfAbsent(above, this::unfold);
    }

    /** As {@link #side}, but the tree does not keep the node. */
    Node unfold(boolean above) {
      List<Piece.Side> path =
          Stream.concat(sides.stream(), Stream.of(new Piece.Side(border, above))).toList();
      return grow(sofar.then(test, above), path);
    }

    AffineValue function() {
      return test.function();
    }

    /** The place of the first test of the same function on the way here, if there is one. */
    Optional<Integer> repeats() {
      return repeats;
    }

    /** Forks may share a border, but on one path only if they test the same function. */
    private int list() {
      charges.deviations(function(), bounds.size(), List.of(), 2);
      charges.comparisons(function(), borders.size());
      Border own = Enclosing.border(function(), bounds.size());
      Set<Integer> taken = sides.stream().map(Piece.Side::border).collect(Collectors.toSet());
      return IntStream.range(0, borders.size())
          .filter(index -> !taken.contains(index) && borders.get(index).equals(own))
          .findFirst()
          .orElseGet(
              () -> {
                borders.add(own);
                return borders.size() - 1;
              });
    }
  }

  /** An affine piece. */
  public final class Leaf implements Node {
    private final List<AffineValue> next;
    private final List<Piece.Side> sides;

    private Leaf(List<AffineValue> next, List<Piece.Side> sides) {
      this.next = next;
      this.sides = sides;
    }

    /** Encloses it for a certificate that has the tree's {@link #borders}. */
    public Piece enclose() {
      List<Row> domain = sides.stream().map(s -> borders.get(s.border()).side(s.above())).toList();
      return Enclosing.piece(sides, domain, next);
    }

    List<AffineValue> next() {
      return next;
    }
  }

  private PieceTree(Equations equations, ParameterBox box, List<Interval> bounds, Work work) {
    this.equations = equations;
    this.bounds = List.copyOf(bounds);
    this.charges = new Charges(work);
    this.root =
        grow(
            new Evaluation(names(box), equations.size(), new Scalars(charges), charges), List.of());
  }

  /**
   * The tree of a family's maps in a box.
   *
   * @param bounds a range of some width for each variable
   * @throws BadInputException if a family without formulas has no maps there, if its borders move,
   *     or if one of its pieces has no area
   */
  public static PieceTree of(MapFamily family, ParameterBox box, List<Interval> bounds, Work work) {
    if (family.equations().isPresent()) {
      return new PieceTree(family.equations().get(), box, bounds, work);
    }
    PlanarFormulas written = PlanarFormulas.of(family, box, bounds, new Charges(work));
    return new PieceTree(written.equations(), written.box(), bounds, work);
  }

  /**
   * Refuses a box at which a family's formulas seem to have no value anywhere, as with a divisor
   * that is 0. Two paths are tried, whose outcomes alternate so that each {@code floor} soon ends.
   *
   * @throws BadInputException if neither ends at a piece
   */
  public static void requirePieces(MapFamily family, ParameterBox box) {
    Interval unit = new Interval(Rational.ONE.negate(), Rational.ONE);
    List<Interval> cube = Collections.nCopies(family.variables().size(), unit);
    Node root = of(family, box, cube, Work.unlimited()).root();
    if (end(root, false) instanceof Gap gap && end(root, true) instanceof Gap) {
      throw noPieces(family, gap.cause());
    }
  }

  static BadInputException noPieces(MapFamily family, String cause) {
    return new BadInputException("the map " + family.name() + " cannot be enclosed: " + cause);
  }

  private static Node end(Node node, boolean above) {
    return node instanceof Fork fork ? end(fork.side(above), !above) : node;
  }

  public Node root() {
    return root;
  }

  /** The borders that have been met so far. */
  public List<Border> borders() {
    return List.copyOf(borders);
  }

  private Map<String, AffineValue> names(ParameterBox box) {
    Stream.concat(bounds.stream(), box.ranges().values().stream())
        .forEach(range -> charges.intervals(1, charges.measure(List.of(range))));
    Map<String, AffineValue> names = new HashMap<>();
    for (int a = 0; a < bounds.size(); a++) {
      AffineValue.Product coordinate = new AffineValue.Product(a, AffineValue.FIXED);
      names.put(
          Evaluation.key(Operation.VARIABLE, equations.variables().get(a)),
          AffineValue.spanning(bounds.get(a), coordinate));
    }
    for (String name : equations.parameters()) {
      Interval range = box.range(name);
      names.put(
          Evaluation.key(Operation.PARAMETER, name),
          Enclosures.isNarrow(range)
              ? AffineValue.of(range)
              : AffineValue.spanning(range, new AffineValue.Product(AffineValue.CONSTANT, name)));
    }
    Evaluation.addPi(names, equations, box);
    return names;
  }

  private Node grow(Evaluation evaluation, List<Piece.Side> sides) {
    try {
      List<AffineValue> next = new ArrayList<>();
      for (int a = 0; a < bounds.size(); a++) {
        next.add(inCube(evaluation.value(equations.next().get(a)), bounds.get(a)));
      }
      return new Leaf(next, sides);
    } catch (Tests.Needed needed) {
      return sides.size() < Piece.MOST_SIDES
          ? new Fork(evaluation, needed.test, sides)
          : new Gap("a piece takes more than " + Piece.MOST_SIDES + " tests");
    } catch (ArithmeticException e) {
      return new Gap(String.valueOf(e.getMessage()));
    }
  }

  private AffineValue inCube(AffineValue value, Interval range) {
    AffineValue factor = AffineValue.of(Rational.of(2).over(range.width()));
    AffineValue middle = AffineValue.of(range.middle());
    charges.passes(List.of(middle));
    charges.product(value, factor);
    return value.minus(middle).times(factor);
  }
}
