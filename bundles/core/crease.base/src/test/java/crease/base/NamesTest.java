package crease.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  private static final List<String> KNOWN = List.of("tauL", "deltaL", "tauR", "deltaR", "mu");

  @ParameterizedTest
  @CsvSource({"taul, tauL", "TAUR, tauR", "detlaR, deltaR", "deltaRR, deltaR", "nu, mu"})
  void findsTheNearName(String typed, String meant) {
    assertThat(Names.nearest(typed, KNOWN)).contains(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x", "ab", "lambda"})
  void suggestsNothingThatIsFar(String typed) {
    assertThat(Names.nearest(typed, KNOWN)).isEmpty();
  }

  @Test
  void anUnknownNameGetsTheSuggestionAndTheChoices() {
    assertThat(Names.unknown("parameter", "taul", KNOWN))
        .hasMessageContainingAll("parameter 'taul'", "did you mean tauL?", "deltaR, mu");
  }

  @Test
  void aQuoteIsOneShortLine() {
    assertThat(Names.quote("a\nb\033[0m")).isEqualTo("'a?b?[0m'");
    assertThat(Names.quote("9".repeat(10_000))).isEqualTo("'" + "9".repeat(40) + "...'");
  }
}
