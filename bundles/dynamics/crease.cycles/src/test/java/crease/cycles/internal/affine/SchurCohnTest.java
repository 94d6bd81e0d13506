package crease.cycles.internal.affine;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SchurCohnTest {
  private static final List<String> PARTS =
      List.of("0", "1/2", "-3/5", "4/5", "1", "-1", "2", "-5/3");

  /** The real root a if b = 0, and else the pair a + b i and a - b i. */
  private static Polynomial factor(Rational a, Rational b) {
    List<Rational> coefficients =
        b.signum() == 0
            ? List.of(a.negate(), Rational.ONE)
            : List.of(a.pow(2).plus(b.pow(2)), a.times(Rational.of(-2)), Rational.ONE);
    return new Polynomial(RealVector.of(coefficients).entries());
  }

  @Test
  void countsAndFindsTheRootsThatAPolynomialWasMadeFrom() {
    Random random = new Random(8);
    Supplier<Rational> part = () -> Rational.parse(PARTS.get(random.nextInt(PARTS.size())));
    for (int trial = 0; trial < 60; trial++) {
      Polynomial product = new Polynomial(List.of(Real.ONE));
      List<Rational> squares = new ArrayList<>();
      for (int k = 0; k < 3; k++) {
        Rational a = part.get();
        Rational b = random.nextBoolean() ? Rational.ZERO : part.get();
        product = product.times(factor(a, b));
        squares.addAll(Collections.nCopies(b.signum() == 0 ? 1 : 2, a.pow(2).plus(b.pow(2))));
      }
      int inside = (int) squares.stream().filter(Rational.ONE::isAbove).count();
      squares.sort(Comparator.reverseOrder());

      assertThat(SchurCohn.inside(product))
          .isEqualTo(squares.contains(Rational.ONE) ? OptionalInt.empty() : OptionalInt.of(inside));
      assertThat(Roots.of(product))
          .map(root -> Rational.of(root.square()).toShortString())
          .isEqualTo(squares.stream().map(Rational::toShortString).toList());
    }
  }

  @Test
  void tellsARootFromTheCircleHoweverNearItIs() {
    Rational near = Rational.ONE.plus(Rational.parse("1e-70"));
    Polynomial pair =
        factor(near, Rational.ZERO).times(factor(Rational.ONE.over(near), Rational.ZERO));

    assertThat(SchurCohn.inside(pair)).hasValue(1);
    assertThat(SchurCohn.inside(pair.map(Real::enclosed))).isEmpty();
  }
}
