package crease.fivesteps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.AffineMap;
import crease.exact.Point;
import crease.exact.Rational;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BallTest {
  /** A ball, and a number on its very edge. */
  private record Operand(Ball ball, Rational value) {}

  private final Random random = new Random(1);

  private Operand operand(int exponents) {
    double middle = Math.scalb(random.nextDouble(-2, 2), random.nextInt(-exponents, exponents + 1));
    double error = random.nextBoolean() ? 0 : Math.scalb(Math.abs(middle), random.nextInt(-60, 1));
    Ball ball = new Ball().around(middle, error);
    Rational edge = Exact.of(random.nextBoolean() ? ball.radius() : -ball.radius());
    return new Operand(ball, Exact.of(middle).plus(edge));
  }

  @ParameterizedTest(name = "exponents up to {0}")
  @ValueSource(ints = {1, 30, 1000})
  void everyOperationEnclosesItsExactResult(int exponents) {
    for (int trial = 0; trial < 300; trial++) {
      Operand a = operand(exponents);
      Operand b = operand(exponents);
      Operand c = operand(exponents);
      Operand d = operand(exponents);
      Rational ab = a.value().times(b.value());
      Rational cd = c.value().times(d.value());
      check(new Ball().rounded(ab.toDouble()), ab);
      check(new Ball().between(ab.min(cd).toDouble(), ab.max(cd).toDouble()), ab);
      check(new Ball().scaled(-0.5, a.ball()), a.value().times(Rational.of(-1, 2)));
      check(new Ball().sum(a.ball(), b.ball()), a.value().plus(b.value()));
      check(new Ball().difference(a.ball(), b.ball()), a.value().minus(b.value()));
      check(new Ball().product(a.ball(), b.ball()), ab);
      check(new Ball().productPlus(a.ball(), b.ball(), c.ball()), ab.plus(c.value()));
      check(new Ball().dot(a.ball(), b.ball(), c.ball(), d.ball()), ab.plus(cd));
      check(new Ball().cross(a.ball(), b.ball(), c.ball(), d.ball()), ab.minus(cd));
      check(new Ball().quotient(a.ball(), b.ball()), a.value().over(b.value()));
      check(new Ball().least(a.ball(), b.ball()), a.value().min(b.value()));
      check(new Ball().greatest(a.ball(), b.ball()), a.value().max(b.value()));
      check(new Ball().root(new Ball().product(a.ball(), a.ball())), a.value().abs());
    }
  }

  private static void check(Ball ball, Rational exact) {
    assertThat(Exact.holds(ball, exact)).as("%s +- %s", ball.middle(), ball.radius()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1.35, 0.2", "-2.9, 2", "1.9, 0.95", "2, 1", "0, 1", "-1e-9, 1e-7", "1e9, 1e19"})
  void powersEncloseTheExactOnes(String tau, String delta) {
    AffineMap piece = Exact.form(tau + " " + delta + " 0 0").left();
    Powers powers = new Powers();
    powers.set(
        new Ball().rounded(Double.parseDouble(tau)), new Ball().rounded(Double.parseDouble(delta)));
    AffineMap power = piece;
    for (int n = 1; n <= 60; n++, power = piece.after(power)) {
      check(powers.term(n).u(), power.linear().b());
      check(powers.term(n).v(), power.linear().d());
      check(powers.term(n).w(), power.apply(Point.of(0, 0)).x());
      check(powers.term(n).determinant(), power.linear().determinant());
    }
  }

  @Test
  void aLongTurnKeepsItsDigits() {
    Powers powers = new Powers();
    powers.set(new Ball().rounded(1.9), new Ball().rounded(1));
    // u_n stays below 3.3, so 200 residuals of a few u add up to under 200^2 / 2 * 3e-15.
    assertThat(powers.term(200).u().radius()).isLessThan(6e-11);
  }
}
