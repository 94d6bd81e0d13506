package crease.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalTest {
  private final Random random = new Random(1);

  /** Of any size up to 140 bits, so that both the long and the BigInteger paths are taken. */
  private BigInteger integer() {
    BigInteger size = new BigInteger(random.nextInt(140), random).add(BigInteger.ONE);
    return random.nextBoolean() ? size : size.negate();
  }

  @Test
  void followsTheSchoolRulesForFractions() {
    for (int i = 0; i < 500; i++) {
      BigInteger a = integer();
      BigInteger b = integer();
      BigInteger c = integer();
      BigInteger d = integer();
      Rational x = Rational.of(a, b);
      Rational y = Rational.of(c, d);
      assertThat(x.plus(y)).isEqualTo(Rational.of(a.multiply(d).add(c.multiply(b)), b.multiply(d)));
      assertThat(x.times(y)).isEqualTo(Rational.of(a.multiply(c), b.multiply(d)));
      assertThat(x.over(y)).isEqualTo(Rational.of(a.multiply(d), b.multiply(c)));
      assertThat(x.minus(y).signum()).isEqualTo(x.compareTo(y));
      assertThat(x.denominator()).isEqualTo(b.abs().divide(a.gcd(b)));
    }
  }

  @Test
  void theRepresentationDoesNotShow() {
    assertThat(Rational.of(6, -4))
        .isEqualTo(Rational.of(-3, 2))
        .hasSameHashCodeAs(Rational.of(-3, 2))
        .isNotEqualTo(Rational.of(3, 2));
    assertThat(Rational.of(0, 7)).hasSameHashCodeAs(Rational.ZERO);
  }

  @Test
  void convertsToTheNearestDouble() {
    for (int i = 0; i < 500; i++) {
      String text = integer() + "e" + (random.nextInt(400) - 200);
      assertThat(Rational.parse(text).toDouble()).as(text).isEqualTo(Double.parseDouble(text));
    }
    // 2^53 + 1 is halfway between two doubles, and the least excess decides.
    assertThat(Rational.parse("9007199254740993").toDouble()).isEqualTo(0x1p53);
    assertThat(Rational.parse("9007199254740993.0000000001").toDouble()).isEqualTo(0x1p53 + 2);
  }

  @Test
  void roundsInTheDirectionAsked() {
    assertThat(Rational.of(-2, 3).round(3, RoundingMode.FLOOR)).isEqualByComparingTo("-0.667");
    assertThat(Rational.of(2, 3).round(3, RoundingMode.FLOOR)).isEqualByComparingTo("0.666");
  }

  @Test
  void refusesDivisionByZero() {
    assertThatThrownBy(() -> Rational.ONE.over(Rational.ZERO))
        .isInstanceOf(ArithmeticException.class);
  }
}
