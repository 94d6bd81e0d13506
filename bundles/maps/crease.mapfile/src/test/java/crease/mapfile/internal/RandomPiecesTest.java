package crease.mapfile.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.exact.Rational;
import crease.mapfile.FormulaFamily;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * The enclosure of a random formula holds the affine map that acts about a random point. That map
 * is worked out as the formula is made, not from its text.
 */
class RandomPiecesTest {
  private static final int MAPS = 8;
  private static final int POINTS = 10;

  /** About 0, a border may vanish or swap its sides. */
  private static final List<String> BOXES =
      List.of("a=0.7 b=-1.2", "a=0.5:0.75 b=-1", "a=-0.5:0.5 b=1", "a=0:1 b=0.9:1.1");

  private static final List<HalfPlane> SQUARE =
      List.of(
          HalfPlane.of(1, 0, 1),
          HalfPlane.of(-1, 0, 1),
          HalfPlane.of(0, 1, 1),
          HalfPlane.of(0, -1, 1));

  /** The function a x + b y + c. */
  private record Affine(Rational a, Rational b, Rational c) {
    static Affine of(Rational constant) {
      return new Affine(Rational.ZERO, Rational.ZERO, constant);
    }

    Affine plus(Affine other) {
      return new Affine(a.plus(other.a), b.plus(other.b), c.plus(other.c));
    }

    Affine times(Rational factor) {
      return new Affine(a.times(factor), b.times(factor), c.times(factor));
    }

    Rational at(Point z) {
      return a.times(z.x()).plus(b.times(z.y())).plus(c);
    }
  }

  /** A formula, and the function that it is about a point, for given parameters. */
  private record Written(String text, BiFunction<ParameterBox, Point, Affine> local) {}

  private record Coefficient(String text, Function<ParameterBox, Rational> value) {}

  @Test
  void enclosesTheTruePieceOfEveryParameter() {
    Random random = new Random(14);
    for (int n = 0; n < MAPS; n++) {
      Written x = formula(random, 2);
      Written y = formula(random, 1);
      String text = "a = 1; b = 1; x' = %s; y' = %s".formatted(x.text, y.text);
      MapFamily family = new FormulaFamily("random", "", text);
      ParameterBox box = Texts.box(family, BOXES.get(n % BOXES.size()));
      MapEnclosure enclosure = family.enclose(box, SQUARE);
      for (int k = 0; k < POINTS; k++) {
        List<ParameterBox> corners = box.corners();
        ParameterBox at = k < corners.size() ? corners.get(k) : Texts.pointIn(box, random);
        Point z = Point.of(offBorders(random, 10_007), offBorders(random, 10_009));
        Affine u = x.local.apply(at, z);
        Affine v = y.local.apply(at, z);
        assertTrue(
            holds(enclosure, z, AffineMap.of(u.a, u.b, u.c, v.a, v.b, v.c)),
            () -> text + " over " + box + ", at " + at + " and " + z);
      }
    }
  }

  private static boolean holds(MapEnclosure enclosure, Point z, AffineMap map) {
    return enclosure.parts().stream()
        .filter(part -> part.domain().stream().allMatch(half -> half.contains(z)))
        .anyMatch(part -> Hull.holds(part.maps(), map));
  }

  /** A number between -1 and 1. No border has so large a prime in its coefficients. */
  private static Rational offBorders(Random random, int prime) {
    return Rational.of((random.nextBoolean() ? 1L : -1L) * random.nextInt(1, prime), prime);
  }

  private static Written formula(Random random, int depth) {
    if (depth == 0) {
      return affine(random);
    }
    Written u = formula(random, depth - 1);
    Written v = formula(random, random.nextInt(depth));
    Written w = affine(random);
    return switch (random.nextInt(9)) {
      case 0 -> join("abs(%s) + %s", u, v, z -> (p, q) -> p.times(sign(p, z)).plus(q));
      case 1 -> join("sign(%s) + %s", u, v, z -> (p, q) -> Affine.of(sign(p, z)).plus(q));
      case 2 -> join("floor(%s) + %s", u, v, z -> (p, q) -> Affine.of(floor(p.at(z))).plus(q));
      case 3 -> join("mod(%s, -2) + %s", u, v, z -> (p, q) -> mod(p, -2, z).plus(q));
      case 4 -> join("min(%s, %s)", u, v, z -> (p, q) -> p.at(z).isAbove(q.at(z)) ? q : p);
      case 5 -> join("max(%s, %s)", u, v, z -> (p, q) -> p.at(z).isAbove(q.at(z)) ? p : q);
      case 6 -> choice("%1$s < 0", List.of(-1), u, v, w);
      case 7 -> choice("not %1$s < 0", List.of(0, 1), u, v, w);
      default -> choice("%1$s <= 0 and %1$s >= 0", List.of(0), u, v, w);
    };
  }

  private static Written join(
      String pattern, Written u, Written v, Function<Point, BinaryOperator<Affine>> operation) {
    return new Written(
        pattern.formatted(u.text, v.text),
        (at, z) -> operation.apply(z).apply(u.local.apply(at, z), v.local.apply(at, z)));
  }

  /** An {@code if} whose condition holds where u has one of these signs. */
  private static Written choice(
      String condition, List<Integer> signs, Written u, Written then, Written otherwise) {
    return new Written(
        "if(%s, %s, %s)".formatted(condition.formatted(u.text), then.text, otherwise.text),
        (at, z) ->
            (signs.contains(u.local.apply(at, z).at(z).signum()) ? then : otherwise)
                .local.apply(at, z));
  }

  private static Written affine(Random random) {
    Coefficient a = coefficient(random);
    Coefficient b = coefficient(random);
    Coefficient c = coefficient(random);
    return new Written(
        "%s*x + %s*y + %s".formatted(a.text, b.text, c.text),
        (at, z) -> new Affine(a.value.apply(at), b.value.apply(at), c.value.apply(at)));
  }

  private static Coefficient coefficient(Random random) {
    Rational half = Rational.of(random.nextInt(-2, 3), 2);
    return switch (random.nextInt(10)) {
      case 0, 1 -> new Coefficient("a", at -> at.value("a"));
      case 2 -> new Coefficient("a^2", at -> at.value("a").pow(2));
      case 3 -> new Coefficient("a/b", at -> at.value("a").over(at.value("b")));
      case 4, 5 -> new Coefficient("0", at -> Rational.ZERO);
      default -> new Coefficient(half.toString(), at -> half);
    };
  }

  private static Rational sign(Affine u, Point z) {
    return Rational.of(u.at(z).signum());
  }

  private static Affine mod(Affine u, int modulus, Point z) {
    Rational turns = floor(u.at(z).over(Rational.of(modulus)));
    return u.plus(Affine.of(turns.times(Rational.of(-modulus))));
  }

  private static Rational floor(Rational value) {
    return Rational.of(value.round(20, RoundingMode.FLOOR).setScale(0, RoundingMode.FLOOR));
  }
}
