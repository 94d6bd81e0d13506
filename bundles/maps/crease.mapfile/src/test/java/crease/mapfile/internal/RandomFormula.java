package crease.mapfile.internal;

import crease.exact.Point;
import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * A formula as text, with its value worked out step by step, not from the text.
 *
 * @param level how tightly it binds: 0 for a sum, 1 for a product, 2 for a factor
 */
record RandomFormula(String text, int level, Function<Function<String, Rational>, Rational> value) {
  /** A formula that is affine in x and y. */
  static RandomFormula affine(Random random, int depth) {
    if (depth == 0) {
      return random.nextInt(4) == 0 ? scalar(random, 0) : name(random.nextBoolean() ? "x" : "y");
    }
    RandomFormula first = affine(random, depth - 1);
    return switch (random.nextInt(6)) {
      case 0 -> join(first, " + ", affine(random, depth - 1), 0, Rational::plus);
      case 1 -> join(first, "-", affine(random, depth - 1), 0, Rational::minus);
      case 2 -> join(first, "*", scalar(random, 1), 1, Rational::times);
      case 3 -> join(scalar(random, 1), " * ", first, 1, Rational::times);
      case 4 -> join(first, "/", scalar(random, random.nextInt(2)), 1, Rational::over);
      default -> new RandomFormula("-" + first.at(2), 2, v -> first.value.apply(v).negate());
    };
  }

  private static RandomFormula scalar(Random random, int depth) {
    if (depth == 0) {
      int tenths = 1 + random.nextInt(30);
      return switch (random.nextInt(5)) {
        case 0 -> new RandomFormula(tenths + "e-1", 2, v -> Rational.of(tenths, 10));
        case 1 ->
            new RandomFormula(tenths / 10 + "." + tenths % 10, 2, v -> Rational.of(tenths, 10));
        default -> name(List.of("a", "b", "c").get(random.nextInt(3)));
      };
    }
    RandomFormula left = scalar(random, depth - 1);
    RandomFormula right = scalar(random, depth - 1);
    return switch (random.nextInt(4)) {
      case 0 -> join(left, "+", right, 0, Rational::plus);
      case 1 -> join(left, " - ", right, 0, Rational::minus);
      case 2 -> join(left, "*", right, 1, Rational::times);
      default -> join(left, " / ", right, 1, Rational::over);
    };
  }

  private static RandomFormula name(String name) {
    return new RandomFormula(name, 2, v -> v.apply(name));
  }

  /** Writes only the brackets that precedence and grouping from the left call for. */
  private static RandomFormula join(
      RandomFormula left,
      String sign,
      RandomFormula right,
      int level,
      BinaryOperator<Rational> operation) {
    return new RandomFormula(
        left.at(level) + sign + right.at(level + 1),
        level,
        v -> operation.apply(left.value.apply(v), right.value.apply(v)));
  }

  private String at(int least) {
    return level >= least ? text : "(" + text + ")";
  }

  /** Empty where it divides by zero. */
  Optional<Rational> valueAt(ParameterBox parameters, Point point) {
    Map<String, Rational> coordinates = Map.of("x", point.x(), "y", point.y());
    try {
      return Optional.of(
          value.apply(n -> coordinates.containsKey(n) ? coordinates.get(n) : parameters.value(n)));
    } catch (ArithmeticException e) {
      return Optional.empty();
    }
  }
}
