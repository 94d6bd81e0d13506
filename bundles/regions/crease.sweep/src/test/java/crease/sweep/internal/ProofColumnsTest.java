package crease.sweep.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.figure.Shade;
import crease.sweep.Colouring;
import crease.sweep.Column;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofColumnsTest {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("method", List.of("induced", "cells")),
          Column.ofNumbers("stoppedAt"),
          Column.ofNumbers("pMin"),
          Column.ofNumbers("pMax"));

  @ParameterizedTest
  @CsvSource({
    "0.1234, 0.1234",
    "2E+23, 2E+23",
    "0.99999999999999999999, 0.999999999999999",
    "4.9E-324, 0",
    "7E+400, 1E+308"
  })
  void aBoundIsWrittenAsItIsOrLowerButNeverHigher(BigDecimal bound, String text) {
    assertThat(Column.ofNumbers("bound").text(ProofMeter.number(bound))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "verdict, 0, '', 'chaos, proved'",
    "verdict, 2, '', not applicable",
    "verdict, 3, '', no map",
    "step, 1, 3, stops at step 3",
    "step, 1, NaN, 'undecided, at no step'",
    "method, 0, 1, 'chaos, by cells'",
    "method, 1, 0, undecided",
    "parity, 0, 2 6, even",
    "parity, 0, 1 4, odd",
    "parity, 0, NaN NaN, another method",
    "parity, 1, 2 4, undecided"
  })
  void aPointGetsTheShadeThatNamesIt(String name, int outcome, String values, String label) {
    Colouring colouring =
        ProofColourings.of(COLUMNS).stream()
            .filter(c -> c.name().equals(name))
            .findAny()
            .orElseThrow();
    double[] numbers =
        Stream.of(values.split(" "))
            .filter(v -> !v.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    List<Shade> shades = colouring.legend().shades();
    assertThat(shades.get(colouring.rule().shade(outcome, numbers)).label()).endsWith(label);
    assertThat(shades).map(Shade::rgb).doesNotHaveDuplicates();
  }

  @Test
  void aColouringIsOfferedOnlyWithItsColumns() {
    assertThat(ProofColourings.of(COLUMNS.subList(0, 1)))
        .map(Colouring::name)
        .containsExactly("verdict", "method");
  }
}
