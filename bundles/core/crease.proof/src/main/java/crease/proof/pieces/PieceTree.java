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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The maps of a box as a tree. Each fork tests the sign of an affine function, and each leaf is an
 * affine piece. It grows only where it is looked at, so a map may have any number of pieces. Its
 * coordinates are those in which some bounds are the cube [-1, 1]^n. For one thread.
 */
public final class PieceTree {
  /** About what it costs to work out one term, in operations for each coordinate. */
  private static final int WORK_PER_TERM = 20;

  private final Equations equations;
  private final List<Interval> bounds;
  private final Work work;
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
    private final int border;
    private final Map<Boolean, Node> children = new HashMap<>();

    private Fork(Evaluation sofar, Tests.Test test, List<Piece.Side> sides) {
      this.sofar = sofar;
      this.test = test;
      this.sides = sides;
      this.border = repeats().map(place -> sides.get(place).border()).orElseGet(this::list);
    }

    /** Its index among the tree's {@link #borders}. */
    public int border() {
      return border;
    }

    public Node side(boolean above) {
      List<Piece.Side> path =
          Stream.concat(sides.stream(), Stream.of(new Piece.Side(border, above))).toList();
      return children.computeIfAbsent(above, first -> grow(sofar.then(test, above), path));
    }

    AffineValue function() {
      return test.function();
    }

    /** The place of the first test of the same function on the way here, if there is one. */
    Optional<Integer> repeats() {
      return sofar.tests().firstLike(test);
    }

    /** Forks may share a border, but on one path only if they test the same function. */
    private int list() {
      Border own = Enclosing.border(function(), bounds.size());
      return IntStream.range(0, borders.size())
          .filter(index -> borders.get(index).equals(own))
          .filter(index -> sides.stream().noneMatch(side -> side.border() == index))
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
    this.work = work;
    this.root = grow(new Evaluation(names(box)), List.of());
  }

  /**
   * The tree of a family's maps in a box.
   *
   * @param bounds a range of some width for each variable
   * @throws BadInputException if a family without formulas has no maps there, or its borders move
   */
  public static PieceTree of(MapFamily family, ParameterBox box, List<Interval> bounds, Work work) {
    if (family.equations().isPresent()) {
      return new PieceTree(family.equations().get(), box, bounds, work);
    }
    PlanarFormulas written = PlanarFormulas.of(family, box, bounds);
    return new PieceTree(written.equations(), written.box(), bounds, work);
  }

  public Node root() {
    return root;
  }

  /** The borders that have been met so far. */
  public List<Border> borders() {
    return List.copyOf(borders);
  }

  /** Tells apart a variable, a parameter and the constant that are all called the same. */
  static String key(Operation kind, String name) {
    return kind + " " + name;
  }

  private Map<String, AffineValue> names(ParameterBox box) {
    Map<String, AffineValue> names = new HashMap<>();
    for (int a = 0; a < bounds.size(); a++) {
      AffineValue.Product coordinate = new AffineValue.Product(a, AffineValue.FIXED);
      names.put(
          key(Operation.VARIABLE, equations.variables().get(a)),
          AffineValue.spanning(bounds.get(a), coordinate));
    }
    for (String name : equations.parameters()) {
      Interval range = box.range(name);
      names.put(
          key(Operation.PARAMETER, name),
          Enclosures.isNarrow(range)
              ? AffineValue.of(range)
              : AffineValue.spanning(range, new AffineValue.Product(AffineValue.CONSTANT, name)));
    }
    // A box gives pi a value only where pi does no more than set the scale.
    if (box.ranges().containsKey(Equations.PI) && !equations.parameters().contains(Equations.PI)) {
      names.put(key(Operation.PI, Equations.PI), AffineValue.of(box.range(Equations.PI)));
    }
    return names;
  }

  private Node grow(Evaluation evaluation, List<Piece.Side> sides) {
    work.spend(
        (long) WORK_PER_TERM
            * bounds.size()
            * (equations.size() - evaluation.size() + sides.size()),
        1);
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

  private static AffineValue inCube(AffineValue value, Interval range) {
    return value
        .minus(AffineValue.of(range.middle()))
        .times(AffineValue.of(Rational.of(2).over(range.width())));
  }
}
