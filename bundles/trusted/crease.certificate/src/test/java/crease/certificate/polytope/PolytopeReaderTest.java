package crease.certificate.polytope;

import static crease.certificate.polytope.Draft.EXAMPLE;
import static crease.certificate.polytope.Draft.row;
import static crease.certificate.polytope.Draft.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.certificate.FormatException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolytopeReaderTest {
  @Test
  void whatIsWrittenReadsTheSame() {
    Draft full =
        EXAMPLE
            .with("parameters", "{a: ['1/3', '2']}")
            .withNumber("borders/0/width", "1e-30")
            .with("pieces/0/error", rows("0 0 0 1/7; 0 0 0 0; -1 0 0 2"))
            .with("pieces/0/spread", "{a: " + rows("1 2 3; 4 5 6; 7 8 -9") + "}")
            .with("pieces/1/radius", rows("0 0 0; 0 0.5 0; 0 0 0"))
            .with("cells/1/shares", "[{border: 0, above: '1/3'}]")
            .with("branches/0/branches", "[1]");
    for (Draft draft : List.of(EXAMPLE, full, Draft.tents("1.7", "1.7 1.7").without("formulas"))) {
      PolytopeCertificate certificate = PolytopeReader.read(draft.text());
      String line = PolytopeWriter.line(certificate);
      assertThat(line).hasLineCount(1).endsWith("\n");
      assertThat(PolytopeReader.read(line)).isEqualTo(certificate);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          format               | 'chaos-polytopes/2'        | expected "chaos-polytopes/1"
          bounds               | []                         | must be from 1 to 16
          bounds/0             | ['1', '1']                 | must each have a width
          bounds/0             | ['1', '-1']                | reversed
          borders/0/width      | '-1'                       | negative width
          borders/0/plane      | ['1', '0', '0']            | must have 4 numbers
          borders/0/plane      | []                         | has no numbers
          borders/0/plane/0    | 1                          | a number in quotes
          borders/0/plane/0    | '1/0'                      | borders[0].plane
          borders/0/plane/0    | '1e10001'                  | borders[0].plane
          pieces/0/sides/0     | {below: 1}                 | border that is not listed
          pieces/0/sides/0     | {below: 0, above: 0}       | give either
          pieces/0/sides/0     | {}                         | give either
          pieces/0/map         | [['1', '0', '0', '0']]     | must have 3 rows
          pieces/0/error       | [['1', '0', '0', '0']]     | must have 3 rows
          pieces/0/spread      | {a: [['1', '0', '0']]}     | must have 3 rows
          pieces/0/radius      | [['-1', '0', '0'], ['0', '0', '0'], ['0', '0', '0']] | negative radius
          cells                | []                         | must not be empty
          cells/0/piece        | 2                          | piece that is not listed
          cells/0/piece        | -1                         | not an index
          cells/0/faces/0      | ['1']                      | must have 4 numbers
          cells/0/next/0/cell  | 2                          | cell that is not listed
          cells/0/branches     | [2]                        | branch that is not listed
          branches/0/cell      | 2                          | cell that is not listed
          branches/0/faces/0   | ['1']                      | must have 4 numbers
          branches/0/branches  | [2]                        | branch that is not listed
          branches/0/credit    | '0'                        | positive credit
          start                | ['0', '0']                 | must have 3 numbers
          directions           | 0                          | from 1 to 3
          directions           | 4                          | from 1 to 3
          order                | 0                          | from 1 to 1
          order                | 2                          | from 1 to 1
          cells/0/next/0/gains | ['1.7', '1']               | as many gains
          cells/0/next/0/gains | ['0']                      | positive gains
          cells/0/shares       | [{border: 0, above: '0'}]  | between 0 and 1
          cells/0/shares       | [{border: 0, above: '1'}]  | between 0 and 1
          cells/0/shares       | [{border: 1, above: '0.5'}] | border that is not listed
          cells/0/shares       | [{border: 0, above: '0.5'}, {border: 0, above: '0.5'}] | two shares
          forms                | []                         | as many as the cells
          forms/0              | []                         | has no rows
          forms/0/0/1          | '1'                        | not symmetric
          """)
  void refusesWhatDoesNotFitTheFormat(String path, String json, String cause) {
    assertRefused(EXAMPLE.with(path, json).text(), cause);
  }

  @Test
  void refusesGainsThatAreTooFewOrOnlyMultiplyToAPositiveNumber() {
    Draft tents = Draft.tents("1.7", "1.7 1.7");
    assertRefused(tents.with("cells/3/next/3/gains", row("2.89")).text(), "as many gains");
    assertRefused(Draft.tents("1.7", "-1.7 -1.7").text(), "positive gains");
  }

  @Test
  void theOrderIsOneIfAbsent() {
    assertThat(PolytopeReader.read(EXAMPLE.without("order").text()).sizes().order()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "format",
        "family",
        "bounds",
        "pieces",
        "cells",
        "start",
        "rate",
        "directions",
        "forms"
      })
  void refusesAMissingKey(String key) {
    assertRefused(EXAMPLE.without(key).text(), "\"" + key + "\" is missing");
  }

  @Test
  void refusesBrokenJson() {
    String text = EXAMPLE.text().strip();
    for (int end = 0; end < text.length(); end += 7) {
      assertRefused(text.substring(0, end), "");
    }
    assertRefused(text + "{}", "malformed");
    assertRefused("{\"rate\": \"2\", " + text.substring(1), "repeated");
    assertRefused("{\"note\": " + "[".repeat(100_000), "nested past the limit");
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertRefused(EXAMPLE.with("bounds", list("['0', '1']", 17)).text(), "from 1 to 16");
    assertRefused(EXAMPLE.with("start", list("'0'", 18)).text(), "limit of 17 numbers");
    assertRefused(EXAMPLE.with("pieces/0/sides", list("{below: 0}", 1001)).text(), "1000 sides");
    assertRefused(
        EXAMPLE.with("cells/0/faces", list(list("'1e9999'", 4), 100)).text(), "digits in all");
    Draft spread = EXAMPLE.with("pieces/0/spread", "{}");
    for (int k = 0; k < 7; k++) {
      spread = spread.with("pieces/0/spread/p" + k, EXAMPLE.get("forms/0"));
    }
    assertRefused(spread.text(), "limit of 6 matrices");
  }

  private static String list(String element, int count) {
    return Collections.nCopies(count, element).toString();
  }

  private static void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> PolytopeReader.read(text))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(cause);
  }
}
