package crease.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GcdTest {
  private final Random random = new Random(3);

  private BigInteger integer(int mostBits) {
    BigInteger size = new BigInteger(random.nextInt(mostBits), random);
    return random.nextBoolean() ? size : size.negate();
  }

  @Test
  void agreesWithTheLibraryOnNumbersOfAnyLength() {
    for (int i = 0; i < 20_000; i++) {
      int bits = i % 10 == 0 ? 700 : 70;
      BigInteger common = integer(bits);
      BigInteger a = integer(bits).multiply(common);
      BigInteger b = integer(bits).multiply(common);
      assertThat(Gcd.of(a, b)).isEqualTo(a.gcd(b));
    }
  }

  @Test
  void agreesWithItAboutTheLimitsOfALong() {
    for (int i = 60; i < 130; i++) {
      for (int j = 60; j < 130; j++) {
        BigInteger a = BigInteger.ONE.shiftLeft(i).add(BigInteger.valueOf(random.nextInt(3) - 1));
        BigInteger b = BigInteger.ONE.shiftLeft(j).add(BigInteger.valueOf(random.nextInt(3) - 1));
        assertThat(Gcd.of(a.negate(), b)).isEqualTo(a.gcd(b));
      }
    }
  }

  @Test
  void neighbouringFibonacciNumbersWhichTakeTheMostStepsAreCoprime() {
    BigInteger a = BigInteger.ONE;
    BigInteger b = BigInteger.ONE;
    for (int i = 0; i < 500; i++) {
      b = a.add(b);
      a = b.subtract(a);
      assertThat(Gcd.of(a, b)).isEqualTo(BigInteger.ONE);
    }
  }
}
