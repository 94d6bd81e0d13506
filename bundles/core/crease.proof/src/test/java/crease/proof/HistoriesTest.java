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
  void orbitsAlongARememberedWordForgetNoneOfIt() {
    assertThat(histories.remember("RLLLL")).isTrue();
    assertThat(histories.of("RRRLL")).isEqualTo("RLL");
    assertThat(histories.of("RRLLLL")).isEqualTo("RLLLL");
    assertThat(histories.of("RRLLLR")).isEqualTo("LR");
    assertThat(histories.remember("RLLL")).isFalse();
  }
}
