package crease.charts.internal.branches;

import crease.base.Interruption;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.model.formula.PlainEvaluator;
import crease.model.formula.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToLongFunction;

/**
 * Tells which branch of a map's formulas acts at a point. A branch is a hash of the choices that
 * the next values depend on there, so a choice inside the unused side of an {@code if} makes no
 * border. Not for several threads at once.
 */
public final class Branches {
  /** The branch of the points where the map is not defined. */
  public static final long UNDEFINED = 0;

  /** A change of branch is located to 2^-16 of the segment that is searched. */
  private static final int HALVINGS = 16;

  /** A segment with more changes than this holds more than a picture could show. */
  private static final int MOST_CHANGES = 4;

  private final Equations equations;
  private final PlainEvaluator evaluator;
  private final boolean cutAtPoles;

  /** A change of branch between two nearby places on a segment. */
  public record Change(double from, long before, double to, long after) {}

  /**
   * The branches of the map at the centre of a box.
   *
   * @param cutAtPoles whether the two sides of a pole, as of 1/x, count as different branches
   */
  public Branches(Equations equations, ParameterBox box, boolean cutAtPoles) {
    this.equations = equations;
    this.evaluator = new PlainEvaluator(equations, box.doubles(equations.parameters()));
    this.cutAtPoles = cutAtPoles;
  }

  /** The image of a point, if it has one. */
  public Optional<double[]> image(double... point) {
    double[] image = point.clone();
    return evaluator.step(image).isEmpty() ? Optional.of(image) : Optional.empty();
  }

  /** The branch at a point. */
  public long at(double... point) {
    Interruption.check();
    if (image(point).isEmpty()) {
      return UNDEFINED;
    }
    boolean[] used = new boolean[equations.size()];
    equations.next().forEach(term -> used[term.index()] = true);
    long hash = 1;
    for (int i = equations.terms().size() - 1; i >= 0; i--) {
      Term term = equations.terms().get(i);
      if (used[term.index()] && term.varies()) {
        double choice = choice(term);
        hash = Long.rotateLeft(hash, 23) * 0x9E3779B97F4A7C15L + Double.hashCode(choice + 0.0);
        usedOperands(term, choice).forEach(operand -> used[operand.index()] = true);
      }
    }
    return hash | 1;
  }

  private double choice(Term term) {
    return switch (term.operation()) {
      case IF -> value(term, 0) == 1 ? 1 : 2;
      case MIN -> value(term, 0) <= value(term, 1) ? 0 : 1;
      case MAX -> value(term, 0) <= value(term, 1) ? 1 : 0;
      case ABS -> value(term, 0) <= 0 ? 0 : 1;
      case SIGN, FLOOR -> evaluator.value(term);
      case MOD -> Math.floor(value(term, 0) / value(term, 1));
      case DIVIDE -> sideOfPole(value(term, 1));
      case POWER -> value(term, 1) < 0 ? sideOfPole(value(term, 0)) : 0;
      case TAN -> sideOfPole(StrictMath.cos(value(term, 0)));
      default -> 0;
    };
  }

  private static List<Term> usedOperands(Term term, double choice) {
    return switch (term.operation()) {
      case IF, MIN, MAX -> List.of(term.operand((int) choice));
      case SIGN, FLOOR -> List.of();
      default -> term.operands();
    };
  }

  private double sideOfPole(double divisor) {
    return cutAtPoles ? Math.signum(divisor) : 0;
  }

  private double value(Term term, int operand) {
    return evaluator.value(term.operand(operand));
  }

  /**
   * The first few changes along a segment, in order. There are none if its ends are on one branch.
   *
   * @param branch gives the branch at each place on the segment
   */
  public static List<Change> changes(DoubleToLongFunction branch, double from, double to) {
    List<Change> changes = new ArrayList<>();
    Change whole = new Change(from, branch.applyAsLong(from), to, branch.applyAsLong(to));
    narrow(branch, whole, HALVINGS, changes);
    return changes;
  }

  private static void narrow(
      DoubleToLongFunction branch, Change span, int halvings, List<Change> changes) {
    if (span.before() == span.after() || changes.size() == MOST_CHANGES) {
      return;
    }
    if (halvings == 0) {
      changes.add(span);
      return;
    }
    double middle = span.from() / 2 + span.to() / 2;
    long between = branch.applyAsLong(middle);
    narrow(branch, new Change(span.from(), span.before(), middle, between), halvings - 1, changes);
    narrow(branch, new Change(middle, between, span.to(), span.after()), halvings - 1, changes);
  }
}
