package crease.orbits;

import java.util.List;
import java.util.Random;

/** Writes seeded random formulas in x, y and the parameter a, with every operation. */
final class RandomFormulas {
  private static final List<String> LEAVES =
      List.of("x", "y", "x", "y", "a", "0", "1", "0.3", "pi");
  private static final List<String> FORMS =
      List.of(
          ("(@ + @);(@ - @);(@ * @);(@ + @);(@ * @);(@ / @);(-@);(@)^2;(@)^a;(@)^(-1);abs(@)^(x + @);"
                  + "sqrt(@);exp(@);log(@);sin(@);cos(@);tan(@);tanh(@);atan(@);abs(@);min(@, @);"
                  + "max(@, @);sign(@);floor(@);mod(@, @);mod(@, 1);if(@ < @, @, @);"
                  + "if(@ >= @ and @ < 1, @, @);if(not @ > @ or @ <= 0, @, @)")
              .split(";", -1));

  private final Random random;

  RandomFormulas(long seed) {
    this.random = new Random(seed);
  }

  String formula(int depth) {
    if (depth == 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    String[] parts = FORMS.get(random.nextInt(FORMS.size())).split("@", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      text.append(formula(random.nextInt(depth))).append(parts[i]);
    }
    return text.toString();
  }

  /** Often a round number, so that borders and the edges of domains are met. */
  double number() {
    return random.nextBoolean() ? (random.nextInt(9) - 4) / 2.0 : 2 * random.nextGaussian();
  }
}
