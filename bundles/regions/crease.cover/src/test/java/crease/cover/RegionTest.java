package crease.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.model.Assignment;
import crease.model.ParameterBox;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionTest {
  private static ParameterBox box(String words) {
    return ParameterBox.of(Stream.of(words.split(" ", -1)).map(Assignment::parse).toList());
  }

  private static Region region(String condition) {
    return Region.parse(condition, box("a=0:1 b=0:1"), List.of("x", "y"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a + b <= 0.3                   | a=0.1:1 b=0.2:1 | UNSURE
          a + b < 0.3                    | a=0.1:1 b=0.2:1 | OUTSIDE
          a + b >= 0.3                   | a=0.1:1 b=0.2:1 | INSIDE
          not a + b > 0.3                | a=0.1:1 b=0.2:1 | UNSURE
          a^2 + b^2 < 1e-40              | a=-1:1 b=-1:1   | UNSURE
          a < 0 or b > 2                 | a=0:1 b=0:2     | OUTSIDE
          1 < a < 2                      | a=0:3 b=0       | UNSURE
          a > pi                         | a=3:3.1415926 b=0 | OUTSIDE
          a > pi                         | a=3:3.1415927 b=0 | UNSURE
          sin(a) > 0.999999              | a=0:3 b=0       | UNSURE
          1/a > 100                      | a=-1:1 b=0      | UNSURE
          sqrt(a) > 5                    | a=-2:-1 b=0     | UNSURE
          not sqrt(a) > 5                | a=-2:-1 b=0     | UNSURE
          a >= 0 and sqrt(a) > 5         | a=-2:-1 b=0     | OUTSIDE
          if(a < 0, 0, sqrt(a)) > 5      | a=-2:-1 b=0     | OUTSIDE
          if(sqrt(a) < 1, 0, 9) > 5      | a=-2:-1 b=0     | UNSURE
          """)
  void aBoxIsOutsideOnlyIfNoPointCanMeetTheCondition(
      String condition, String words, Region.Side side) {
    assertThat(region(condition).side(box(words))).isEqualTo(side);
  }

  @ParameterizedTest
  @CsvSource({
    "x < 1, x is a variable",
    "c < 1, unknown name 'c'",
    "a + b, a condition is needed",
    "a = 1, compare with",
    "' ', it ends too soon",
    "a < 1; b < 1, expected an operator"
  })
  void aFaultyConditionIsNamed(String condition, String cause) {
    assertThatThrownBy(() -> region(condition))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aConditionPastALimitIsRefused() {
    assertThatThrownBy(() -> region("(".repeat(500) + "a < 1" + ")".repeat(500)))
        .hasMessageContaining("past the limit of 100 nested");
    assertThatThrownBy(() -> region("a < 1" + " or a < 1".repeat(500)))
        .hasMessageContaining("past the limit of 2000 characters");
  }

  @Test
  void pastedTextBecomesOneLine() {
    assertThat(region("\uFEFF a\u00A0≤ 1\r\n\tand b > −1 ")).hasToString("a ≤ 1 and b > −1");
  }
}
