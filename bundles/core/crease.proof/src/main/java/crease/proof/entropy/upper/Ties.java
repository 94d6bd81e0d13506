package crease.proof.entropy.upper;

import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.proof.pieces.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Refutes the words that only a point on a border could take, if that border belonged to the other
 * side. Rounding cannot tell these apart, so rational numbers do. Without it, the cat map would be
 * free to jump among the four corners of its square.
 */
final class Ties {
  /** Conditions whose numbers grow longer than this, in bits, are given up. */
  private static final int LONGEST = 1000;

  /** An affine function that is at least 0, or above 0. */
  private record Condition(Row row, boolean strict) {}

  /** A letter whose numbers are all rational. Its conditions are in the order of a {@link Step}. */
  private record Exact(List<Condition> conditions, List<Row> next, int bits) {}

  private final int n;
  private final List<Optional<Exact>> letters;
  private final Work work;

  Ties(List<Letter> letters, List<Interval> region, Work work) {
    this.n = region.size();
    this.work = work;
    this.letters = letters.stream().map(letter -> exact(letter, region)).toList();
  }

  /** Whether the conditions that some guesses point to contradict each other. */
  boolean refute(int[] word, Multipliers guesses) {
    for (int letter : word) {
      if (letters.get(letter).isEmpty()) {
        return false;
      }
    }
    List<Multipliers.Term> terms =
        guesses.tie((time, index) -> letter(word[time]).conditions().get(index).strict());
    int first = terms.stream().mapToInt(Multipliers.Term::time).min().orElse(0);
    List<Condition> conditions = new ArrayList<>();
    terms.forEach(term -> pulledBack(word, term, first).ifPresent(conditions::add));
    return contradict(conditions);
  }

  private Exact letter(int index) {
    return letters.get(index).orElseThrow();
  }

  /** A condition as a function of the point at an earlier time. */
  private Optional<Condition> pulledBack(int[] word, Multipliers.Term term, int time) {
    Condition condition = letter(word[term.time()]).conditions().get(term.condition());
    Row row = condition.row();

    for (int k = term.time() - 1; k >= time; k--) {
      Exact letter = letter(word[k]);
      int bits = Math.max(bits(List.of(row)), letter.bits());
      if (bits > LONGEST) {
        return Optional.empty();
      }
      work.spendOnFractions(2L * n * (n + 1), bits);
      Row before = Row.zero(n + 1).plus(row.get(n));
      for (int a = 0; a < n; a++) {
        before = before.plus(letter.next().get(a).times(row.get(a)));
      }
      row = before;
    }
    return Optional.of(new Condition(row, condition.strict()));
  }

  /** By Fourier and Motzkin's elimination, of which only so many consequences are kept. */
  private boolean contradict(List<Condition> given) {
    List<Condition> conditions = given;
    for (int a = 0; a < n; a++) {
      conditions = without(a, conditions).stream().limit((long) given.size() * n).toList();
    }
    return conditions.stream()
        .anyMatch(left -> left.row().get(n).signum() < (left.strict() ? 1 : 0));
  }

  /** Consequences of some conditions in which one variable does not appear. */
  private List<Condition> without(int axis, List<Condition> conditions) {
    int bits = bits(conditions.stream().map(Condition::row).toList());
    if (bits > LONGEST) {
      return List.of();
    }
    List<Condition> found = new ArrayList<>();
    for (Condition one : conditions) {
      Rational rise = one.row().get(axis);
      if (rise.signum() == 0) {
        found.add(one);
      }
      for (Condition other : conditions) {
        Rational fall = other.row().get(axis).negate();
        if (rise.signum() > 0 && fall.signum() > 0) {
          work.spendOnFractions(3L * (n + 1), bits);
          Row sum = one.row().times(fall).plus(other.row().times(rise));
          found.add(new Condition(sum, one.strict() || other.strict()));
        }
      }
    }
    return found;
  }

  /** The greatest length of the numbers of some rows. */
  private static int bits(List<Row> rows) {
    int bits = 0;
    for (Row row : rows) {
      for (Rational entry : row.entries()) {
        bits = Math.max(bits, entry.numerator().bitLength() + entry.denominator().bitLength());
      }
    }
    return bits;
  }

  private Optional<Exact> exact(Letter letter, List<Interval> region) {
    List<Condition> conditions = new ArrayList<>();
    for (int a = 0; a < n; a++) {
      Row axis = Row.unit(n + 1, a);
      conditions.add(new Condition(axis.plus(region.get(a).low().negate()), false));
      conditions.add(new Condition(axis.negate().plus(region.get(a).high()), false));
    }
    for (Letter.Side side : letter.sides()) {
      Optional<Row> row = side.function().row(n);
      if (row.isEmpty()) {
        return Optional.empty();
      }
      conditions.add(new Condition(side.above() ? row.get() : row.get().negate(), side.strict()));
    }
    List<Row> next = new ArrayList<>();
    for (Expression value : letter.next()) {
      value.row(n).ifPresent(next::add);
    }
    return next.size() < n
        ? Optional.empty()
        : Optional.of(new Exact(conditions, next, bits(next)));
  }
}
