package crease.proof.pieces;

import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.model.formula.Operation;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Charges some {@link Work} for arithmetic on intervals. No verdict rests on it. */
record Charges(Work work) {
  /** About how many operations on fractions one on intervals takes. */
  private static final int PER_INTERVAL = 15;

  /** About how many steps it takes to sum the series of a function such as exp. */
  private static final int PER_SERIES = 25_000;

  /** The length of some intervals' ends over one denominator. */
  int measure(Collection<Interval> intervals) {
    return work.measure(rows(intervals.stream()).toList());
  }

  /** For a few passes over the coefficients of some values. */
  void passes(List<AffineValue> values) {
    values.forEach(value -> intervals(value.terms().size() + 1, measure(value.terms().values())));
  }

  void product(AffineValue u, AffineValue v) {
    intervals(
        (long) u.terms().size() * v.terms().size(),
        measure(u.terms().values()) + measure(v.terms().values()));
  }

  /** For comparing a value with so many others. */
  void comparisons(AffineValue value, int others) {
    work.spend(4L * others * (value.terms().size() + 1), measure(value.terms().values()));
  }

  /** For the {@link Deviations} of a function of n coordinates from some rows, so many times. */
  void deviations(AffineValue function, int n, List<Row> rows, int times) {
    int bits =
        work.measure(
            Stream.concat(rows(function.terms().values().stream()), rows.stream()).toList());
    work.spendOnFractions(
        4L * (n + 1) * (function.parameters().size() + rows.size() + times), bits);
  }

  /** For enclosing a function on some intervals. */
  void function(Operation operation, List<Interval> operands) {
    intervals(operands.size() + 1, measure(operands));
    int series =
        switch (operation) {
          case EXP, SIN, COS, TANH, ATAN -> 1;
          case LOG, TAN -> 2;
          case POWER -> isWhole(operands.get(1)) ? 0 : 3;
          default -> 0;
        };
    boolean points = operands.stream().allMatch(Interval::isPoint);
    work.spend((long) series * PER_SERIES * (points ? 1 : 2), 0);
  }

  void intervals(long operations, int bits) {
    work.spendOnFractions(PER_INTERVAL * operations, bits);
  }

  private static boolean isWhole(Interval exponent) {
    return exponent.isPoint() && exponent.low().denominator().equals(BigInteger.ONE);
  }

  private static Stream<Row> rows(Stream<Interval> intervals) {
    return intervals.map(interval -> new Row(interval.ends()));
  }
}
