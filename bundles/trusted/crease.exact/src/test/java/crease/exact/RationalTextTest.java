package crease.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTextTest {
  @ParameterizedTest
  @CsvSource({
    "1.35, 27, 20",
    "-.7, -7, 10",
    "+2., 2, 1",
    "1e-3, 1, 1000",
    "2.5E+2, 250, 1",
    "27/20, 27, 20",
    "1.5/-0.25, -6, 1",
    "\u22121.4, -7, 5",
    "-0, 0, 1"
  })
  void readsExactlyWhatIsWritten(String text, long numerator, long denominator) {
    Rational value = Rational.parse(text);
    assertThat(value.numerator()).isEqualTo(numerator);
    assertThat(value.denominator()).isEqualTo(denominator);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "NaN", "Infinity", ".", "1e", "--1", "0x10", "1f", "1 2", "1/", "1/2/3"})
  void refusesWhatIsNoNumber(String text) {
    assertThatThrownBy(() -> Rational.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessageContaining("not a number");
  }

  @ParameterizedTest
  @CsvSource({
    "1/0, the denominator is zero",
    "'1,35', write 1.35",
    "1e301, between -300 and 300",
    "1e-301, between -300 and 300",
    "1e999999999, between -300 and 300",
    "1/1e99999999999999999999, between -300 and 300"
  })
  void namesTheCause(String text, String cause) {
    assertThatThrownBy(() -> Rational.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theLimitsThemselvesAreAllowed() {
    Rational huge = Rational.of(10).pow(300);
    assertThat(Rational.parse("1e300")).isEqualTo(huge);
    assertThat(Rational.parse("1e-300").times(huge)).isEqualTo(Rational.ONE);
    assertThat(Rational.parse("9".repeat(300)).plus(Rational.ONE)).isEqualTo(huge);
    assertThatThrownBy(() -> Rational.parse("9".repeat(301)))
        .hasMessage("a number of 301 characters is past the limit of 300");
  }

  @ParameterizedTest
  @CsvSource({
    "27/20, 1.35",
    "-2/6, -1/3",
    "1/1024, 0.0009765625",
    "1/78125, 0.0000128",
    "0.000, 0",
    "1200, 1200",
    "1e300, 1e300",
    "-25e-31, -2.5e-30"
  })
  void writesADecimalWhereThereIsOne(String text, String written) {
    assertThat(Rational.parse(text)).hasToString(written).isEqualTo(Rational.parse(written));
  }

  @Test
  void theShortFormHasSevenDigits() {
    assertThat(Rational.of(-2, 3).toShortString()).isEqualTo("-0.6666667");
  }
}
