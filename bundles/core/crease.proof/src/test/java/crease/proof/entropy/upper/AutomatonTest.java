package crease.proof.entropy.upper;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.polytope.Work;
import crease.exact.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomatonTest {
  /** The second has period 2, and the last has two components, of which the later grows faster. */
  @ParameterizedTest
  @CsvSource({
    "2, 11, 1.6180339887",
    "3, 00 11 12 21 22, 1.4142135623",
    "2, 111, 1.8392867552",
    "3, 10 20, 2"
  })
  void theRateIsTheSpectralRadius(int letters, String forbidden, double radius) {
    assertThat(rate(letters, forbidden.split(" ", -1)).toDouble()).isBetween(radius, radius + 1e-6);
  }

  @Test
  void cyclesThatLeadToCyclesHaveTheRateOne() {
    assertThat(rate(3, "10", "20", "21")).isEqualTo(Rational.ONE);
    assertThat(rate(2, "0", "1")).isEqualTo(Rational.ONE);
  }

  @Test
  void aWordRecursIfItCanBeTakenAgain() {
    Automaton automaton = automaton(2, "10");
    assertThat(automaton.recurs(word("000"), Work.unlimited())).isTrue();
    assertThat(automaton.recurs(word("111"), Work.unlimited())).isTrue();
    assertThat(automaton.recurs(word("011"), Work.unlimited())).isFalse();
  }

  @Test
  void aWordThatMayBeRepeatedForEverRecurs() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      List<String> forbidden =
          Stream.generate(() -> digits(random, 2 + random.nextInt(5))).limit(4).toList();
      String repeated = digits(random, 1 + random.nextInt(6)).repeat(8);
      Automaton automaton = automaton(2, forbidden.toArray(String[]::new));
      assertThat(automaton.recurs(word(repeated), Work.unlimited()))
          .as(repeated + " without " + forbidden)
          .isEqualTo(forbidden.stream().noneMatch(repeated::contains));
    }
  }

  private static String digits(Random random, int length) {
    return random.ints(length, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining());
  }

  private static Rational rate(int letters, String... forbidden) {
    return UpperCheck.leastRate(automaton(letters, forbidden), Work.unlimited());
  }

  private static Automaton automaton(int letters, String... forbidden) {
    return Automaton.avoiding(
        Arrays.stream(forbidden).map(AutomatonTest::word).toList(), letters, Work.unlimited());
  }

  private static int[] word(String digits) {
    return digits.chars().map(digit -> digit - '0').toArray();
  }
}
