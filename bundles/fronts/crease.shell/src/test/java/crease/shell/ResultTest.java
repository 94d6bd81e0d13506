package crease.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ResultTest {
  private static final Result RESULT =
      Result.of(Map.of("pMax", 5, "words", List.of(Map.of("p", 3))), () -> "text\n");

  @Test
  void gogoReachesFieldsInAnyCaseAndAtAnyDepth() {
    assertThat(RESULT._main(new Object[] {"pmax"})).isEqualTo(5);
    assertThat(RESULT._main(new Object[] {"words", 0L, "p"})).isEqualTo(3);
  }

  @Test
  void anUnknownFieldSuggestsTheNearOne() {
    assertThatThrownBy(() -> RESULT._main(new Object[] {"word"}))
        .hasMessageContaining("did you mean words?");
  }

  @Test
  void jsonKeepsTheStatus() {
    assertThat(RESULT.withStatus(ExitStatus.NEGATIVE).asJson().exitStatus().code()).isEqualTo(1);
  }

  @Test
  void jsonIsValidForAnyTextAndNumber() {
    List<Object> values = List.of("a\"\nθ", Double.NEGATIVE_INFINITY, new BigDecimal("0.10"), true);
    assertThat(Result.of(Map.of("v", values), () -> "").asJson().toString())
        .isEqualToIgnoringWhitespace("{\"v\": [\"a\\\"\\nθ\", \"-Infinity\", 0.10, true]}");
  }
}
