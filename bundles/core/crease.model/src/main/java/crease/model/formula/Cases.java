package crease.model.formula;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.exact.Interval;
import crease.exact.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Finds the pieces of a map: it divides a region at every border that the formulas meet there. Each
 * point of the region lies in exactly one case, and on a border that is the one which the formulas
 * choose, so a case may have no interior. A branch that is not taken makes no border.
 *
 * @param <V> what stands for a value within one case, such as an affine function
 * @param <R> what stands for a region
 */
public final class Cases<V, R> {
  /** The arithmetic of values and regions. */
  @ConsumerType
  public interface Algebra<V, R> {
    V number(Rational value);

    /** The value of a name, or of an operation that has no border and is not a condition. */
    V apply(Term term, List<V> operands);

    V minus(V u, V v);

    V times(V u, V v);

    /** The value of u / v, for the {@link Operation#MOD} that is this term. */
    V over(V u, V v, Term term);

    /**
     * The part of a region where a value is above 0 or, if not strictly, at least 0. It may be
     * absent only if it is surely empty.
     */
    Optional<R> above(R region, V value, boolean strictly);

    /** An interval that holds a value all over a region; absent if none is known. */
    Optional<Interval> range(R region, V value);
  }

  /**
   * One piece.
   *
   * @param next the next value of each variable in the region
   */
  public record Case<V, R>(R region, List<V> next) {}

  /** A region, and the terms that are settled in it. */
  private record State<V, R>(R region, Map<Term, V> values, Map<Term, Boolean> truths) {
    State<V, R> copy(R part) {
      return new State<>(part, new HashMap<>(values), new HashMap<>(truths));
    }
  }

  private final Algebra<V, R> algebra;
  private final int most;
  private final V zero;

  /** The parts that a border has just made of the state in hand. */
  private final List<State<V, R>> parts = new ArrayList<>();

  private boolean tooMany;

  private Cases(Algebra<V, R> algebra, int most) {
    this.algebra = algebra;
    this.most = most;
    this.zero = algebra.number(Rational.ZERO);
  }

  /**
   * The cases in a region, with the lower side of each border first; absent if there are more than
   * {@code most}, or a {@code floor} or {@code mod} has an operand with no known range.
   *
   * @throws BadInputException if the algebra does
   */
  public static <V, R> Optional<List<Case<V, R>>> of(
      Equations equations, Algebra<V, R> algebra, R region, int most) {
    return new Cases<>(algebra, most).find(equations.next(), region);
  }

  private Optional<List<Case<V, R>>> find(List<Term> next, R region) {
    List<Case<V, R>> cases = new ArrayList<>();
    Deque<State<V, R>> open = new ArrayDeque<>();
    open.push(new State<>(region, new HashMap<>(), new HashMap<>()));
    while (!open.isEmpty()) {
      Interruption.check();
      State<V, R> state = open.pop();
      if (next.stream().allMatch(term -> settle(term, state))) {
        cases.add(new Case<>(state.region, next.stream().map(term -> value(term, state)).toList()));
      }
      while (!parts.isEmpty()) {
        open.push(parts.remove(parts.size() - 1));
      }
      if (tooMany || cases.size() + open.size() > most) {
        return Optional.empty();
      }
    }
    return Optional.of(cases);
  }

  /** Gives a term its value, or else meets a border, fills {@link #parts} and returns false. */
  private boolean settle(Term term, State<V, R> state) {
    if (state.values.containsKey(term) || state.truths.containsKey(term)) {
      return true;
    }
    Operation operation = term.operation();
    if (operation == Operation.IF || operation == Operation.AND || operation == Operation.OR) {
      return settle(term.operand(0), state) && settleBranch(term, state);
    }
    List<V> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      if (!settle(operand, state)) {
        return false;
      }
      if (!operand.operation().isCondition()) {
        operands.add(value(operand, state));
      }
    }
    switch (operation) {
      case NOT -> state.truths.put(term, !holds(term.operand(0), state));
      case LESS, AT_MOST -> compare(term, state, operands.get(0), operands.get(1));
      case ABS -> order(term, state, operands.get(0), zero);
      case MIN, MAX -> order(term, state, operands.get(0), operands.get(1));
      case SIGN -> sign(term, state, operands.get(0));
      case FLOOR, MOD -> floors(term, state, operands);
      default -> state.values.put(term, algebra.apply(term, operands));
    }
    return state.values.containsKey(term) || state.truths.containsKey(term);
  }

  /** Settles an operation whose first operand decides which other one is needed, if any. */
  private boolean settleBranch(Term term, State<V, R> state) {
    boolean holds = holds(term.operand(0), state);
    Term chosen =
        switch (term.operation()) {
          case IF -> term.operand(holds ? 1 : 2);
          case AND -> term.operand(holds ? 1 : 0);
          default -> term.operand(holds ? 0 : 1);
        };
    if (!settle(chosen, state)) {
      return false;
    }
    if (term.operation() == Operation.IF) {
      state.values.put(term, value(chosen, state));
    } else {
      state.truths.put(term, holds(chosen, state));
    }
    return true;
  }

  private void compare(Term term, State<V, R> state, V u, V v) {
    boolean strict = term.operation() == Operation.LESS;
    part(state, algebra.above(state.region, algebra.minus(v, u), strict))
        .ifPresent(part -> part.truths.put(term, true));
    part(state, algebra.above(state.region, algebra.minus(u, v), !strict))
        .ifPresent(part -> part.truths.put(term, false));
  }

  /** Divides where u = v, for an absolute value (with v = 0), a minimum or a maximum. */
  private void order(Term term, State<V, R> state, V u, V v) {
    Operation operation = term.operation();
    V slack = algebra.minus(v, u);
    V lesser = operation == Operation.ABS ? slack : u;
    boolean max = operation == Operation.MAX;
    offer(term, state, algebra.above(state.region, slack, false), () -> max ? v : lesser);
    Optional<R> above = algebra.above(state.region, algebra.minus(u, v), true);
    offer(term, state, above, () -> operation == Operation.MIN ? v : u);
  }

  private void sign(Term term, State<V, R> state, V u) {
    V negated = algebra.minus(zero, u);
    Optional<R> border =
        algebra.above(state.region, u, false).flatMap(part -> algebra.above(part, negated, false));
    offer(term, state, algebra.above(state.region, negated, true), () -> whole(-1));
    offer(term, state, border, () -> zero);
    offer(term, state, algebra.above(state.region, u, true), () -> whole(1));
  }

  private void floors(Term term, State<V, R> state, List<V> operands) {
    V u = operands.get(0);
    boolean mod = term.operation() == Operation.MOD;
    V ratio = mod ? algebra.over(u, operands.get(1), term) : u;
    Optional<Interval> range = algebra.range(state.region, ratio);
    if (range.isEmpty() || range.get().width().isAbove(Rational.of(most))) {
      tooMany = true;
      return;
    }
    Rational first = Enclosures.floor(range.get().low());
    for (Rational k = first; !k.isAbove(range.get().high()); k = k.plus(Rational.ONE)) {
      V floor = algebra.number(k);
      V toNext = algebra.minus(algebra.number(k.plus(Rational.ONE)), ratio);
      Optional<R> strip =
          algebra
              .above(state.region, algebra.minus(ratio, floor), false)
              .flatMap(part -> algebra.above(part, toNext, true));
      offer(
          term,
          state,
          strip,
          () -> mod ? algebra.minus(u, algebra.times(floor, operands.get(1))) : floor);
    }
  }

  private void offer(Term term, State<V, R> state, Optional<R> region, Supplier<V> value) {
    part(state, region).ifPresent(part -> part.values.put(term, value.get()));
  }

  private Optional<State<V, R>> part(State<V, R> state, Optional<R> region) {
    Optional<State<V, R>> part = region.map(state::copy);
    part.ifPresent(parts::add);
    return part;
  }

  private V whole(int number) {
    return algebra.number(Rational.of(number));
  }

  private V value(Term term, State<V, R> state) {
    return Optional.ofNullable(state.values.get(term)).orElseThrow();
  }

  private boolean holds(Term term, State<V, R> state) {
    return Optional.ofNullable(state.truths.get(term)).orElseThrow();
  }
}
