package crease.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CombinationsTest {
  private final Random random = new Random(11);

  private List<BigInteger> vector(int length) {
    return random.longs(length, -3, 4).mapToObj(BigInteger::valueOf).toList();
  }

  private static int sign(List<BigInteger> normal, List<BigInteger> vector) {
    return IntStream.range(0, normal.size())
        .mapToObj(i -> normal.get(i).multiply(vector.get(i)))
        .reduce(BigInteger.ZERO, BigInteger::add)
        .signum();
  }

  @Test
  void findsEveryCombination() {
    for (int trial = 0; trial < 500; trial++) {
      int length = random.nextInt(1, 8);
      List<List<BigInteger>> vectors =
          Stream.generate(() -> vector(length)).limit(random.nextInt(12)).toList();
      List<BigInteger> sum = new ArrayList<>(Collections.nCopies(length, BigInteger.ZERO));
      for (List<BigInteger> vector : vectors) {
        BigInteger weight = BigInteger.valueOf(random.nextInt(3));
        for (int i = 0; i < length; i++) {
          sum.set(i, sum.get(i).add(weight.multiply(vector.get(i))));
        }
      }
      assertThat(new Combinations().reach(vectors, sum)).as("%s from %s", sum, vectors).isTrue();
    }
  }

  @Test
  void findsNoneAcrossASeparatingPlane() {
    for (int trial = 0; trial < 500; trial++) {
      int length = random.nextInt(1, 8);
      List<BigInteger> normal = vector(length);
      List<BigInteger> target = vector(length);
      List<List<BigInteger>> vectors =
          Stream.generate(() -> vector(length))
              .limit(40)
              .filter(vector -> sign(normal, vector) * sign(normal, target) <= 0)
              .toList();
      if (sign(normal, target) != 0) {
        assertThat(new Combinations().reach(vectors, target)).isFalse();
      }
    }
  }
}
