package crease.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalesTest {
  @ParameterizedTest
  @CsvSource({
    "b*x + a, y/2 + 3*a*b/c, true",
    "b*x + a, y/2 + 1, false",
    "b*x + a + 1, y/2, false",
    "b*x + a*a, y/2, false",
    "a*x + a, y/2, false",
    "b*x + a*a/a, y/2, false",
    "b*x + a/(a + 1), y/2, false"
  })
  void aScaleIsAFactorOfEveryConstantTermAndOfNothingElse(String x, String y, boolean scale) {
    assertThat(Texts.rule(x, y).scales().contains("a")).isEqualTo(scale);
  }

  @ParameterizedTest
  @CsvSource({"2*a, true", "0, true", "1, false", "a*y, false"})
  void theBordersMustScaleToo(String border, boolean scale) {
    assertThat(Texts.domains("x <= " + border, "x >= " + border).scales().contains("a"))
        .isEqualTo(scale);
  }
}
