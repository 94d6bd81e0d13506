package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A vector of rational functions of the parameters, seen over a box as a rational Bezier patch.
 *
 * <p>Write the functions as N / D over one denominator, and both in the box's Bernstein basis B_i:
 * N = sum N_i B_i and D = sum D_i B_i. The B_i are not negative and sum to 1. So if all D_i have
 * one sign, D has no zero in the box, and N / D is the mean of the <em>control points</em> N_i /
 * D_i with the weights D_i B_i / D. Their convex hull thus holds the vector at every parameter.
 *
 * <p>A ranged parameter of degree n multiplies the number of control points by n + 1. For degree 1
 * they are the values at the corners. Otherwise the hull's excess shrinks as the square of the box.
 */
final class BezierPatch {
  private final List<Polynomial> numerators;
  private final Polynomial denominator;
  private final SortedMap<String, Integer> degrees = new TreeMap<>();

  /** A ranged parameter. Control points that are neighbours along it lie a stride apart. */
  private record Axis(Interval range, int degree, int stride) {
    int place(int index) {
      return index / stride % (degree + 1);
    }

    /**
     * The Bernstein coefficient of a power k: the mean product of k numbers drawn from n, of which
     * as many as the place are the range's high end, and the others its low end.
     */
    Rational coefficient(int index, int k) {
      int highs = place(index);
      if (highs == 0 || highs == degree) {
        return (highs == 0 ? range.low() : range.high()).pow(k);
      }
      Rational sum = Rational.ZERO;
      for (int j = 0; j <= k; j++) {
        Rational ways = Rational.of(choose(highs, j) * choose(degree - highs, k - j));
        sum = sum.plus(ways.times(range.high().pow(j)).times(range.low().pow(k - j)));
      }
      return sum.over(Rational.of(choose(degree, k)));
    }

    private static long choose(int n, int k) {
      return k == 0 ? 1 : Math.multiplyExact(choose(n, k - 1), n - k + 1L) / k;
    }
  }

  BezierPatch(List<Quotient> functions) {
    Map<Polynomial, Integer> common = Quotient.commonFactors(functions);
    numerators = functions.stream().map(f -> f.numeratorOver(common)).toList();
    denominator = new Quotient(Polynomial.ONE, common).denominator();
    Stream.concat(numerators.stream(), Stream.of(denominator))
        .flatMap(polynomial -> polynomial.terms().keySet().stream())
        .forEach(m -> m.powers().forEach((name, power) -> degrees.merge(name, power, Math::max)));
  }

  /** How many control points a box has, or some number above the limit if they are more. */
  long size(ParameterBox box) {
    long count = 1;
    for (Map.Entry<String, Integer> degree : degrees.entrySet()) {
      if (count <= MapFileLimits.ENCLOSING_MAPS && !box.range(degree.getKey()).isPoint()) {
        count *= degree.getValue() + 1;
      }
    }
    return count;
  }

  /** Bounds on the first function over a box, unless the denominator may vanish there. */
  Optional<Interval> bounds(ParameterBox box) {
    return controlPoints(box)
        .map(points -> points.stream().map(point -> point.get(0)).toList())
        .map(values -> new Interval(Collections.min(values), Collections.max(values)));
  }

  /** The values at a point where the denominator is not zero. */
  List<Rational> at(ParameterBox point) {
    Polynomial.Powers powers = (name, k) -> point.value(name).pow(k);
    return values(powers, denominator.value(powers));
  }

  /**
   * Points whose convex hull holds the vector all over a box, unless the denominator may vanish.
   *
   * @throws BadInputException if there would be too many
   */
  Optional<List<List<Rational>>> controlPoints(ParameterBox box) {
    Map<String, Axis> axes = new HashMap<>();
    int count = 1;
    for (Map.Entry<String, Integer> degree : degrees.entrySet()) {
      Interval range = box.range(degree.getKey());
      if (!range.isPoint()) {
        axes.put(degree.getKey(), new Axis(range, degree.getValue(), count));
        count *= degree.getValue() + 1;
      }
      if (count > MapFileLimits.ENCLOSING_MAPS) {
        throw new BadInputException(
            "enclosing this box takes more than "
                + MapFileLimits.ENCLOSING_MAPS
                + " maps; give fewer parameters a range");
      }
    }
    List<List<Rational>> net = new ArrayList<>();
    int sign = 0;
    for (int index = 0; index < count; index++) {
      Polynomial.Powers powers = coefficients(box, axes, index);
      Rational weight = denominator.value(powers);
      if (weight.signum() == 0 || weight.signum() == -sign) {
        return Optional.empty();
      }
      sign = weight.signum();
      net.add(values(powers, weight));
    }
    return Optional.of(
        IntStream.range(0, count)
            .filter(
                i -> axes.values().stream().noneMatch(axis -> isBetweenNeighbours(net, i, axis)))
            .mapToObj(net::get)
            .distinct()
            .toList());
  }

  private static Polynomial.Powers coefficients(
      ParameterBox box, Map<String, Axis> axes, int index) {
    return (name, k) -> {
      Axis axis = axes.get(name);
      return axis == null ? box.value(name).pow(k) : axis.coefficient(index, k);
    };
  }

  private List<Rational> values(Polynomial.Powers powers, Rational weight) {
    boolean unit = weight.equals(Rational.ONE);
    List<Rational> values = new ArrayList<>(numerators.size());
    for (Polynomial numerator : numerators) {
      values.add(unit ? numerator.value(powers) : numerator.value(powers).over(weight));
    }
    return values;
  }

  /** A point strictly between two others is no vertex of the hull, so all such points can go. */
  private static boolean isBetweenNeighbours(List<List<Rational>> net, int index, Axis axis) {
    if (axis.place(index) == 0 || axis.place(index) == axis.degree()) {
      return false;
    }
    List<Rational> in = step(net.get(index - axis.stride()), net.get(index));
    List<Rational> out = step(net.get(index), net.get(index + axis.stride()));
    Rational along = dot(in, out);
    return along.signum() > 0 && along.pow(2).equals(dot(in, in).times(dot(out, out)));
  }

  private static List<Rational> step(List<Rational> from, List<Rational> to) {
    return IntStream.range(0, from.size()).mapToObj(i -> to.get(i).minus(from.get(i))).toList();
  }

  private static Rational dot(List<Rational> u, List<Rational> v) {
    return IntStream.range(0, u.size())
        .mapToObj(i -> u.get(i).times(v.get(i)))
        .reduce(Rational.ZERO, Rational::plus);
  }
}
