package crease.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HistoriesTest {
  private final Histories histories = new Histories(2, 64);

  @Test
  void aWordIsTheEndOfThePast() {
    assertThat(histories.of("LLLRLR")).isEqualTo("LR");
    histories.lengthen();
    assertThat(histories.of("LLLRLR")).isEqualTo("LRLR");
    histories.shorten();
    assertThat(histories.of("LLLRLR")).isEqualTo("LR");
  }

  @Test
  void theLongestRememberedEndingIsFoundHoweverLong() {
    String word = "R" + "LLR".repeat(300);
    histories.remember(word);
    for (int end = 3; end <= word.length(); end++) {
      assertThat(histories.of("RR" + word.substring(0, end))).endsWith(word.substring(0, end));
    }
  }

  @Test
  void orbitsAlongARememberedWordForgetNoneOfIt() {
    assertThat(histories.remember("RLLLL")).isTrue();
    assertThat(histories.of("RRRLL")).isEqualTo("RLL");
    assertThat(histories.of("RRLLLL")).isEqualTo("RLLLL");
    assertThat(histories.of("RRLLLR")).isEqualTo("LR");
    assertThat(histories.remember("RLLL")).isFalse();
  }
}
