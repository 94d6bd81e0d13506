package crease.certificate.polytope;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InequalityTest {
  /** The guesses see only these integers, so no verdict depends on how fractions are held. */
  @ParameterizedTest
  @ValueSource(longs = {1, 6, 1_000_003})
  void aRowGivesTheLeastIntegersWhateverFactorItsFractionsShare(long factor) {
    List<Rational> entries =
        Stream.of("2/3", "-4/5", "0")
            .map(Rational::parse)
            .map(entry -> entry.times(Rational.of(factor, 7)).times(Rational.of(7, factor)))
            .toList();
    Inequality inequality = Inequality.of(new Row(entries), Work.unlimited());
    assertThat(IntStream.range(0, 3).mapToObj(inequality::get).map(BigInteger::intValueExact))
        .containsExactly(5, -6, 0);
  }
}
