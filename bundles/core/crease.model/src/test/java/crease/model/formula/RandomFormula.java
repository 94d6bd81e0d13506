package crease.model.formula;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A random formula in x and y, with its value at a point, worked out as it is written. It shares no
 * code with the parser or its evaluator, and has only the brackets that precedence needs.
 *
 * @param binding how tightly its outermost operator binds
 * @param value NaN where it is undefined
 */
record RandomFormula(String text, int binding, double value) {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int SIGNED = 2;
  private static final int ATOM = 3;

  /** Makes formulas for one point. */
  static final class Maker {
    private final Random random;
    private final double x;
    private final double y;
    private boolean overflowed;

    Maker(Random random, double x, double y) {
      this.random = random;
      this.x = x;
      this.y = y;
    }

    /** Whether some part was too large for its rounding to be of no account. */
    boolean overflowed() {
      return overflowed;
    }

    RandomFormula formula(int depth) {
      RandomFormula made =
          depth == 0 ? leaf() : compound(formula(depth - 1), formula(random.nextInt(depth)));
      overflowed |= Math.abs(made.value) > 1e12;
      return made;
    }

    private RandomFormula leaf() {
      double number = random.nextInt(13) / 4.0;
      return switch (random.nextInt(7)) {
        case 0, 1 -> new RandomFormula("x", ATOM, x);
        case 2, 3 -> new RandomFormula("y", ATOM, y);
        case 4 -> new RandomFormula("pi", ATOM, Math.PI);
        default -> new RandomFormula(Double.toString(number), ATOM, number);
      };
    }

    private RandomFormula compound(RandomFormula u, RandomFormula v) {
      return switch (random.nextInt(24)) {
        case 0, 1 -> u.infix(" + ", SUM, v, (a, b) -> a + b);
        case 2, 3 -> v.infix(" - ", SUM, u, (a, b) -> a - b);
        case 4, 5 -> u.infix("*", PRODUCT, v, (a, b) -> a * b);
        case 6 -> v.infix("/", PRODUCT, u, (a, b) -> b == 0 ? Double.NaN : a / b);
        case 7 -> new RandomFormula("-" + u.at(SIGNED), SIGNED, -u.value);
        case 8 -> u.power(random.nextBoolean() ? "^" : "**", v);
        case 9 -> u.infix(" % ", PRODUCT, two(), (a, b) -> belowTwo(a));
        case 10 -> u.infix(" mod ", SUM, two(), (a, b) -> belowTwo(a));
        case 11 -> new RandomFormula("|" + u.text + "|", ATOM, Math.abs(u.value));
        case 12 ->
            new RandomFormula(
                "min(" + u.text + ", " + v.text + ")", ATOM, Math.min(u.value, v.value));
        case 13 ->
            new RandomFormula(
                "max(" + u.text + ", " + v.text + ")", ATOM, Math.max(u.value, v.value));
        case 14 -> u.call("relu", a -> Math.max(a, 0));
        case 15 ->
            random.nextBoolean() ? u.call("sign", Math::signum) : u.call("floor", Math::floor);
        case 16 -> u.call("sqrt", Math::sqrt);
        case 17 -> u.call("ln", a -> a == 0 ? Double.NaN : StrictMath.log(a));
        case 18 -> u.call("exp", StrictMath::exp);
        case 19 ->
            random.nextBoolean() ? u.call("sin", StrictMath::sin) : u.call("cos", StrictMath::cos);
        case 20 ->
            random.nextBoolean()
                ? u.call("tan", StrictMath::tan)
                : u.call("atan", StrictMath::atan);
        case 21 -> u.call("tanh", StrictMath::tanh);
        default -> choice(u, v);
      };
    }

    private RandomFormula choice(RandomFormula then, RandomFormula otherwise) {
      RandomFormula a = leaf();
      RandomFormula b = leaf();
      RandomFormula c = leaf();
      record Condition(String pattern, boolean holds) {}
      Condition condition =
          switch (random.nextInt(4)) {
            case 0 -> new Condition("A < B <= C", a.value < b.value && b.value <= c.value);
            case 1 ->
                new Condition("A >= B or not B > C", a.value >= b.value || b.value <= c.value);
            case 2 -> new Condition("not A <= B and A < C", a.value > b.value && a.value < c.value);
            default -> new Condition("A > B", a.value > b.value);
          };
      String text =
          condition.pattern.replace("A", a.text).replace("B", b.text).replace("C", c.text);
      return new RandomFormula(
          "if(" + text + ", " + then.text + ", " + otherwise.text + ")",
          ATOM,
          condition.holds ? then.value : otherwise.value);
    }

    private static RandomFormula two() {
      return new RandomFormula("2", ATOM, 2);
    }

    /** The remainder in [0, 2). Java's own is exact, but has the sign of its operand. */
    private static double belowTwo(double a) {
      double rest = a % 2;
      return rest < 0 ? Math.min(rest + 2, Math.nextDown(2.0)) : Math.abs(rest);
    }
  }

  private String at(int least) {
    return binding < least ? "(" + text + ")" : text;
  }

  private RandomFormula infix(String sign, int level, RandomFormula right, DoubleBinaryOperator f) {
    return new RandomFormula(
        at(level) + sign + right.at(level + 1), level, f.applyAsDouble(value, right.value));
  }

  private RandomFormula power(String sign, RandomFormula exponent) {
    boolean undefined = Double.isNaN(value + exponent.value) || (value == 0 && exponent.value < 0);
    return new RandomFormula(
        at(ATOM) + sign + exponent.at(SIGNED),
        SIGNED,
        undefined ? Double.NaN : StrictMath.pow(value, exponent.value));
  }

  private RandomFormula call(String name, DoubleUnaryOperator f) {
    return new RandomFormula(name + "(" + text + ")", ATOM, f.applyAsDouble(value));
  }
}
