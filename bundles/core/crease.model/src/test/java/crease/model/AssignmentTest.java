package crease.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentTest {
  @Test
  void readsAValueARangeAndAGrid() {
    Interval range = new Interval(Rational.of(-1, 2), Rational.of(2));
    assertThat(Assignment.parse("a=1.35")).isEqualTo(Assignment.of("a", Rational.of(27, 20)));
    assertThat(Assignment.parse("a=-.5:2"))
        .isEqualTo(new Assignment("a", range, OptionalInt.empty()));
    assertThat(Assignment.parse("a=-1/2:2:501"))
        .isEqualTo(new Assignment("a", range, OptionalInt.of(501)))
        .hasToString("a=-0.5:2:501");
  }

  @Test
  void anIrrationalValueIsEnclosedAndKeepsItsFormula() {
    Assignment root = Assignment.parse("a= sqrt( 2 )");
    assertThat(root).hasToString("a=sqrt(2)").isEqualTo(Assignment.parseWritten("a=sqrt(2)"));
    assertThat(root.isSingle()).isTrue();
    assertThat(root.range().low().times(root.range().low())).isLessThan(Rational.of(2));
    assertThat(root.range().high().times(root.range().high())).isGreaterThan(Rational.of(2));
    assertThat(Assignment.parse("a=7 mod pi")).hasToString("a=7 mod pi");
    assertThat(Assignment.parse("a=2^-2 + 1")).isEqualTo(Assignment.parse("a=1.25"));
  }

  @Test
  void irrationalEndsAreRoundedOutwards() {
    assertThat(Assignment.parse("t=-pi:pi:3"))
        .hasToString("t=-3.1415926535897933:3.1415926535897933:3");
  }

  @ParameterizedTest
  @CsvSource({
    "tauL, write NAME=VALUE",
    "=1, write NAME=VALUE",
    "a=, not a number",
    "a=NaN, not a number",
    "a=1:, not a number",
    "a=2:1, reversed",
    "a=1.3-1.4, LOW:HIGH",
    "a=-0.1-0.1, LOW:HIGH",
    "a=-2--1, LOW:HIGH",
    "a=1e-3-2e-3, LOW:HIGH",
    "a=(1·7), write 1.7 or 1*7",
    "a=2pi, write 2*pi",
    "a=sqrt(b), unknown name",
    "a=2^20000, past the limit",
    "a=0:1:2:3, LOW:HIGH:COUNT",
    "a=0:1:0, whole number",
    "a=0:1:2.5, whole number",
    "a=0:1:1e10, whole number"
  })
  void namesTheWordAndTheCause(String word, String cause) {
    assertThatThrownBy(() -> Assignment.parse(word))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(word, cause);
  }

  @Test
  void aHugeNumberGetsAShortMessage() {
    assertThatThrownBy(() -> Assignment.parse("a=" + "1".repeat(10_000)))
        .message()
        .contains("limit of 300")
        .hasSizeLessThan(120);
  }
}
