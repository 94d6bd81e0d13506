package crease.stable;

import crease.certificate.polytope.Row;
import crease.certificate.stable.Ellipsoid;
import crease.certificate.stable.Evidence;
import crease.exact.Rational;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Fits a ring of ellipsoids to a cycle. Their shapes S = A A^T solve S' = J S J^T / r^2 + W round
 * the cycle, so that each derivative J has a norm below r. They are then made as small as the
 * errors of the centres allow, since that is best for all the other conditions.
 */
final class Ellipsoids {
  private static final double SPARE = 1.25;

  /** The least size, in the units. It serves centres that are exact. */
  private static final double LEAST = 1e-30;

  private static final int DIGITS_OF_AXES = 10;

  /** Enough to tell any two doubles apart. */
  private static final int DIGITS_OF_CENTRES = 17;

  private Ellipsoids() {}

  /**
   * The ring about a cycle. The gap from the cycle's own rate to 1 is shared equally by the shape
   * of the ellipsoids, the variation of the derivative, and the errors of the centres.
   *
   * @param units W is the diagonal matrix of their squares
   */
  static Evidence.Ring about(MovingCycle cycle, double[] units) {
    double third = cycle.gap() / 3;
    Rational contraction = contraction(third);
    double norm = 1 - 2 * third;
    List<double[][]> axes = shapes(cycle, norm, units).stream().map(Squares::root).toList();
    double miss =
        IntStream.range(0, cycle.period())
            .mapToDouble(i -> length(cycle.miss(i), axes.get((i + 1) % cycle.period())))
            .max()
            .orElseThrow();
    double size = Math.max(LEAST, SPARE * miss / (1 - contraction.toDouble()));
    List<Ellipsoid> ring = new ArrayList<>();
    for (int i = 0; i < cycle.period(); i++) {
      Map<String, Row> drift = new LinkedHashMap<>();
      for (String name : cycle.parameters()) {
        drift.put(name, row(cycle.term(i, 1 + drift.size())));
      }
      ring.add(
          new Ellipsoid(row(cycle.term(i, 0)), drift, triangle(Squares.scaled(axes.get(i), size))));
    }
    return new Evidence.Ring(contraction, ring);
  }

  /** A short decimal that is at most so far below 1. */
  static Rational contraction(double gap) {
    return Rational.ONE.minus(Rational.of(Range.exactly(gap).round(2, RoundingMode.DOWN)));
  }

  private static List<double[][]> shapes(MovingCycle cycle, double norm, double[] units) {
    List<double[][]> steps =
        cycle.derivatives().stream().map(step -> Squares.scaled(step, 1 / norm)).toList();
    double[][] added = Squares.diagonal(Arrays.stream(units).map(unit -> unit * unit).toArray());
    double[][] shape = new double[units.length][units.length];
    for (double[][] step : steps) {
      shape = Squares.plus(Squares.pushed(shape, step), added);
    }
    // Each turn doubles the number of rounds of the cycle that the sum has.
    double[][] rounds = Squares.product(steps);
    for (int turn = 0; turn < Squares.SQUARINGS; turn++) {
      shape = Squares.plus(shape, Squares.pushed(shape, rounds));
      rounds = Squares.times(rounds, rounds);
    }
    List<double[][]> shapes = new ArrayList<>();
    for (double[][] step : steps) {
      shapes.add(shape);
      shape = Squares.plus(Squares.pushed(shape, step), added);
    }
    return shapes;
  }

  /** A bound on the norm of a vector, in the coordinates along some axes. */
  private static double length(List<TaylorModel> vector, double[][] axes) {
    double[] own = new double[axes.length];
    for (int a = 0; a < axes.length; a++) {
      own[a] = vector.get(a).range().magnitude();
      for (int k = 0; k < a; k++) {
        own[a] += Math.abs(axes[a][k]) * own[k];
      }
      own[a] /= axes[a][a];
    }
    return Math.sqrt(Arrays.stream(own).map(entry -> entry * entry).sum());
  }

  /** Decimals that stand for just these doubles. */
  static Row row(double[] entries) {
    return new Row(
        Arrays.stream(entries).mapToObj(entry -> decimal(entry, DIGITS_OF_CENTRES)).toList());
  }

  private static List<Row> triangle(double[][] axes) {
    return IntStream.range(0, axes.length)
        .mapToObj(
            a ->
                new Row(
                    Arrays.stream(axes[a], 0, a + 1)
                        .mapToObj(entry -> decimal(entry, DIGITS_OF_AXES))
                        .toList()))
        .toList();
  }

  private static Rational decimal(double value, int digits) {
    return Rational.of(Range.exactly(value).round(digits, RoundingMode.HALF_EVEN));
  }
}
