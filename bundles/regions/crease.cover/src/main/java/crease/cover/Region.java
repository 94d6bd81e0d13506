package crease.cover;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import crease.model.formula.Enclosures;
import crease.model.formula.Formulas;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import crease.proof.prose.Prose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that meet a condition, such as {@code 2*a + b <= 3.95 and b > 0}. It is decided on
 * a box in interval arithmetic, which is exact or rounds outwards.
 *
 * <p>A comparison that has an undefined side counts as neither true nor false. So a box is {@link
 * Side#OUTSIDE} only if it is so however such comparisons are read. Immutable.
 */
public final class Region {
  /** Where a box lies. */
  public enum Side {
    /** Every point of it meets the condition. */
    INSIDE,
    /** No point of it does. */
    OUTSIDE,
    /** Neither is shown. */
    UNSURE
  }

  /** A theorem quotes its condition in full. */
  private static final int LONGEST = 2000;

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}0-9_]+");

  /** These take about as long as {@link #COST_OF_A_SERIES} sums. */
  private static final Set<Operation> SLOW =
      Set.of(
          Operation.POWER,
          Operation.SQRT,
          Operation.EXP,
          Operation.LOG,
          Operation.SIN,
          Operation.COS,
          Operation.TAN,
          Operation.TANH,
          Operation.ATAN);

  private static final int COST_OF_A_SERIES = 20;

  /** How {@link Enclosures} writes a condition that may hold and may fail. */
  private static final Interval EITHER = new Interval(Rational.ZERO, Rational.ONE);

  private final String text;
  private final Term condition;
  private final List<Term> terms;

  private Region(String text, Formulas formulas) {
    this.text = text;
    this.condition = formulas.condition(text);
    this.terms = formulas.partsOf(condition);
  }

  /**
   * Reads a condition on the parameters of a box.
   *
   * @param variables those of the map, which it must not name
   * @throws BadInputException if it is no such condition, or is past a limit
   */
  public static Region parse(String condition, ParameterBox box, List<String> variables) {
    String text = condition.replaceAll("[\\s\\p{Z}\\uFEFF]+", " ").strip();
    if (text.length() > LONGEST) {
      throw new BadInputException("past the limit of " + LONGEST + " characters; simplify it");
    }
    List<String> parameters = List.copyOf(box.ranges().keySet());
    Optional<String> variable =
        BETWEEN_WORDS.splitAsStream(text).filter(variables::contains).findFirst();
    if (variable.isPresent() && !parameters.contains(variable.get())) {
      throw new BadInputException(
          "%s is a variable of the map; name only its parameters (%s)"
              .formatted(variable.get(), String.join(", ", parameters)));
    }
    return new Region(text, new Formulas(List.of(), parameters));
  }

  /** The parameters that the condition names. */
  public List<String> parameters() {
    return terms.stream()
        .filter(term -> term.operation() == Operation.PARAMETER)
        .map(Term::text)
        .toList();
  }

  /** Roughly how many sums would take as long as {@link #side}. */
  public int cost() {
    return terms.stream()
        .mapToInt(term -> SLOW.contains(term.operation()) ? COST_OF_A_SERIES : 1)
        .sum();
  }

  public Side side(ParameterBox box) {
    Interval truth = enclose(box).getOrDefault(condition, EITHER);
    if (!truth.isPoint()) {
      return Side.UNSURE;
    }
    return truth.low().signum() > 0 ? Side.INSIDE : Side.OUTSIDE;
  }

  /** Whether every part of the condition is shown to have a value all over a box. */
  public boolean isDefinedOn(ParameterBox box) {
    return enclose(box).size() == terms.size();
  }

  /** An enclosure of each term that is surely defined on a box, and of each condition. */
  private Map<Term, Interval> enclose(ParameterBox box) {
    Map<Term, Interval> values = new HashMap<>();
    for (Term term : terms) {
      enclose(term, box, values)
          .or(() -> Optional.of(EITHER).filter(any -> term.operation().isCondition()))
          .ifPresent(value -> values.put(term, value));
    }
    return values;
  }

  private static Optional<Interval> enclose(
      Term term, ParameterBox box, Map<Term, Interval> values) {
    if (term.operation() == Operation.PARAMETER) {
      return Optional.of(box.range(term.text()));
    }
    if (term.operation() == Operation.IF) {
      // The branch that is not taken may be undefined.
      Interval test = values.getOrDefault(term.operand(0), EITHER);
      if (test.isPoint()) {
        return Optional.ofNullable(values.get(term.operand(test.low().signum() > 0 ? 1 : 2)));
      }
    }
    if (!term.operands().stream().allMatch(values::containsKey)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Enclosures.apply(term, term.operands().stream().map(values::get).toList()));
    } catch (ArithmeticException mayBeUndefined) {
      return Optional.empty();
    }
  }

  /** The condition, to stand between dollar signs in a theorem. */
  public Prose prose() {
    return Prose.formula(text, () -> condition);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Region other && text.equals(other.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** The condition, in one line. */
  @Override
  public String toString() {
    return text;
  }
}
