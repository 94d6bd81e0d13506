package crease.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateReaderTest {
  private static final Sample TENT = Sample.named("tent");
  private static final String TEXT = Sample.text("tent");

  private static void assertRefused(String text, String message) {
    assertThatThrownBy(() -> CertificateReader.read(text))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  private static void assertRefused(Sample sample, String message) {
    assertRefused(sample.root().toString(), message);
  }

  @Test
  void readsEachValueIntoItsPlace() {
    Certificate read =
        TENT.withRows("pieces.0.maps", "1 2 3 4 5 6").withRows("pieces.0.domain", "7 8 9").read();
    assertThat(read.family()).isEqualTo("tent");
    assertThat(read.parameters()).isEqualTo(Map.of("s", Interval.of(Rational.of(3, 2))));
    assertThat(read.pieces().get(0))
        .isEqualTo(
            new Certificate.Piece(
                "L",
                List.of(HalfPlane.of(7, 8, 9)),
                List.of(AffineMap.of(Matrix.of(1, 2, 4, 5), Vector.of(3, 6)))));
    assertThat(read.cells().get(1).polygon()).startsWith(Point.of(-1, -10, 10));
    ConeGauge.Rays rays = new ConeGauge.Rays(Vector.of(1, 1), Vector.of(1, -1));
    assertThat(read.gauge()).isEqualTo(new ConeGauge(Rational.of(3, 2), List.of(rays, rays)));
  }

  @Test
  void ignoresUnknownKeys() {
    String junk = "{'rate': [1.5, null, {'cells': true}]}";
    assertThat(TENT.with("by", junk).with("pieces.0.by", junk).with("cells.1.by", junk).read())
        .isEqualTo(TENT.read());
  }

  @ParameterizedTest
  @ValueSource(strings = {"rate", "s", "maps", "next"})
  void refusesARepeatedKey(String key) {
    Matcher member =
        Pattern.compile("\"" + key + "\": (\"[^\"]*\"|\\[\\[.*?]]|\\[.*?])").matcher(TEXT);
    assertRefused(member.replaceFirst("$0, $0"), key + ": the key is repeated");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "format",
        "family",
        "parameters",
        "pieces",
        "growth",
        "rate",
        "cells",
        "name",
        "domain",
        "maps",
        "piece",
        "next",
        "polygon",
        "rays"
      })
  void namesAMissingKey(String key) {
    assertRefused(TEXT.replaceFirst('"' + key + '"', "\"other\""), '"' + key + "\" is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          format            | 'chaos-certificate/2' | format: expected "chaos-certificate/1"
          growth            | 'volume'              | growth: expected "cone" or "area"
          growth            | 'area'                | cells[0]: "weight" is missing
          family            | 7                     | family: expected a string
          rate              | 1.5                   | rate: expected a number in quotes
          rate              | 'NaN'                 | rate: not a number
          rate              | '3/0'                 | rate: the denominator is zero
          rate              | '1e999999999999'      | rate: the exponent must lie between
          parameters.s      | ['2', '1']            | parameters.s: the range is reversed
          pieces.1.maps     | []                    | piece 1 lists no map
          pieces.1.domain.0 | ['1', '0']            | exactly 3 numbers
          cells.1.polygon.2 | ['1', '1', '1']       | exactly 2 numbers
          cells.1.polygon.2 | ['1', 1]              | cells[1].polygon[2][1]: expected a number
          cells.1.rays      | [['1', '1']]          | cells[1].rays: expected two vectors
          cells.1.piece     | '1'                   | cells[1].piece: expected an index
          cells.1.piece     | 1.0                   | cells[1].piece: not an index
          cells.1.piece     | 4294967297            | cells[1].piece: not an index
          cells.1.piece     | 2                     | cell 1: there is no piece 2
          cells.1.next.0    | -1                    | cells[1].next[0]: not an index
          cells.1.next.0    | 2                     | cell 1: there is no cell 2
          cells.1.next      | [0]                   | one entry for each of the 2 pieces
          """)
  void namesAWrongValue(String path, String value, String message) {
    assertRefused(TENT.with(path, value), message);
  }

  @Test
  void takesOnlyStrictJson() {
    assertRefused(TEXT.replace('"', '\''), "malformed");
    assertRefused("// note\n" + TEXT, "near line 1, column");
    assertRefused(TEXT + TEXT, "malformed");
    assertRefused("[" + TEXT + "]", "expected an object");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'a': 1, 'a': 1}              | by.a: the key is repeated
          [[{'a': 1, '\\u0061': 2}]]     | by[0][0].a: the key is repeated
          'a TAB b'                     | raw control character
          {'a': ['TAB']}                | raw control character
          {'TAB': 1}                    | raw control character
          [1,]                          | malformed
          /* note */ 1                  | malformed
          """)
  void isAsStrictWithinAnUnknownKey(String value, String message) {
    String member = "\"by\": " + value.replace('\'', '"').replace("TAB", "\t");
    assertRefused(TEXT.replace("\"rate\"", member + ", \"rate\""), message);
    assertRefused(TEXT.replace("\"domain\"", member + ", \"domain\""), message);
    assertRefused(TEXT.replace("\"next\"", member + ", \"next\""), message);
    assertThatThrownBy(() -> StrictJson.check("{" + member + "}")).hasMessageContaining(message);
  }

  @Test
  void refusesEveryTruncation() {
    for (int length = 0; length < TEXT.strip().length(); length++) {
      String head = TEXT.substring(0, length);
      assertRefused(head, "cut short");
    }
  }

  @Test
  void refusesDeepNesting() {
    assertRefused("{\"by\": " + "[".repeat(1_000_000), "limit of 64 levels");
    assertThat(TENT.with("by", "[".repeat(63) + "]".repeat(63)).read()).isEqualTo(TENT.read());
  }

  @Test
  void takesLongNumbersUpToTheLimit() {
    String longest = "1." + "0".repeat(9997) + "1";
    assertThat(TENT.with("rate", "'" + longest + "'").read().gauge().rate())
        .isEqualTo(Rational.ONE.plus(Rational.of(1, 10).pow(9998)));
    assertRefused(TENT.with("rate", "'" + longest + "1'"), "past the limit of 10000");
    assertRefused(TENT.with("family", "'" + "x".repeat(1001) + "'"), "past the limit of 1000");
  }

  @Test
  void refusesShortNumbersThatWouldFillTheMemory() {
    assertRefused(TENT.withRows("cells.0.polygon", "1e9999 1; ".repeat(400) + "0 0"), "in all");
  }

  @Test
  void refusesWhatWouldTakeTooLongToCheck() {
    String maps = "1.5 0 1 0 0.5 0; ".repeat(2000) + "1.5 0 1 0 0.5 0";
    String vertices = "0 0; ".repeat(2000) + "0 0";
    String crossing =
        IntStream.range(0, 1000).mapToObj(k -> "-1 " + k + " 1").collect(Collectors.joining("; "));
    List<Sample> costly =
        List.of(
            TENT.withRows("pieces.0.maps", maps).withRows("cells.0.polygon", vertices),
            Sample.named("swap").withRows("pieces.0.maps", maps),
            TENT.withRows("pieces.0.domain", crossing),
            TENT.withRows("cells.0.polygon", vertices).with("rate", "'1e9999'"));
    for (Sample sample : costly) {
      assertRefused(sample, "limit on the work");
      assertThat(CertificateReader.readWithoutWorkLimit(sample.root().toString()).cells())
          .hasSize(2);
    }
  }

  @Test
  void aMessageIsOneShortLineWhateverTheKeys() {
    String key = "\"a\\n\\u001b[2J" + "b".repeat(5000) + "\": 1, ";
    assertThatThrownBy(() -> CertificateReader.read("{" + key + key + TEXT.substring(1)))
        .message()
        .matches("\\p{Print}{1,150}");
  }

  @Test
  void damagedTextIsRefusedOrCheckedButNeverCrashes() {
    Random random = new Random(3);
    String letters = "{}[]\",:-/.e0123456789 n\\";
    int refused = 0;
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder text = new StringBuilder(Sample.text(trial % 2 == 0 ? "tent" : "swap"));
      for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        int letter = random.nextInt(letters.length());
        text.replace(
            at, at + random.nextInt(2), letters.substring(letter, letter + random.nextInt(2)));
      }
      try {
        Certificate read = CertificateReader.read(text.toString());
        Certificate again = CertificateReader.read(CertificateWriter.line(read));
        assertThat(Checker.flaw(again)).isEqualTo(Checker.flaw(read));
      } catch (FormatException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 900);
  }
}
