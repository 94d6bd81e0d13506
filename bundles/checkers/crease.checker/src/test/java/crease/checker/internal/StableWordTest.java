package crease.checker.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.certificate.stable.StableJson;
import crease.claims.Finding;
import crease.model.MapFamily;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The word of docs/reference/cycles.md. Its cycle is -5m/16, 7m/8, and its multiplier is -0.6,
 * whose modulus is 0.7746 squared.
 */
class StableWordTest {
  private static final String EVIDENCE =
      "\"contraction\": \"0.78\", \"pieces\": [[\"-1\"], [\"2\"]], \"word\": [0, 1]";

  private final String example;

  StableWordTest() throws IOException {
    String page = Files.readString(Path.of("../../../docs/reference/cycles.md"));
    int start = page.lastIndexOf("```json") + "```json".length();
    example = page.substring(start, page.indexOf("```", start));
  }

  @Test
  void theExampleProvesItsCycle() {
    Finding.Valid valid = (Finding.Valid) check(example);
    assertThat(valid.theorem()).contains("m=1:3", "a stable cycle of period 2", "ln(0.78)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [0, 1]     | [0, 1, 0, 1]                  | condition 5: the word repeats
      ["2"]]     | ["-2"]]                       | condition 5: the pieces
      ["2"]]     | ["0"]]                        | condition 5: the pieces
      *x + m     | *x + m + 1e-9*x^2             | condition 5: the pieces
      *x + m     | *x + m + 0*sqrt(x + 1.1)      | condition 5: the pieces
      x <= 0     | x^3 <= 0                      | condition 5: the pieces
      "0.78"     | "0.7745"                      | condition 6
      [0, 1]     | [1]                           | condition 6
      *x + m     | *x + m + 0/(m - 2.3)          | condition 6
      [0, 1]     | [0]                           | condition 7
      ["1", "3"] | ["0", "3"]                    | condition 7
      *x + m     | *x + (m - 2.3)^2              | condition 7
      *x + m     | *x + m + if(x < 2.625, 0, 1)  | condition 7
      *x + m     | *x + m; y' = 2*y              | a number for each variable
      """)
  void aSpoiltOneIsInvalid(String from, String to, String reason) {
    assertThat(((Finding.Invalid) check(changed(from, to))).reason()).contains(reason);
  }

  /** Each map is linear, with the eigenvalues that its line shows. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x' = r*x + 9*y; y' = -y/2; z' = x + 0.8*z                    | 0.899 | true
      x' = r*x + 9*y; y' = -y/2; z' = x + 0.8*z                    | 0.9   | false
      x' = -r*x + 9*y; y' = -y/2; z' = x + 0.8*z                   | 0.9   | false
      x' = r*(0.6*x - 0.8*y); y' = r*(0.8*x + 0.6*y); z' = x - z/3 | 0.899 | true
      x' = r*(0.6*x - 0.8*y); y' = r*(0.8*x + 0.6*y); z' = x - z/3 | 0.901 | false
      x' = r*x; y' = 2*y; z' = 3*z                                 | 0.1   | false
      """)
  void theEigenvaluesDecide(String formulas, String most, boolean valid) {
    String text =
        """
        {"format": "stable-certificate/1", "family": "example", "formulas": "%s",
         "parameters": {"r": ["0.05", "%s"]},
         "contraction": "0.9", "pieces": [["1", "2", "3"]], "word": [0]}""";
    assertThat(check(text.formatted(formulas, most)) instanceof Finding.Valid).isEqualTo(valid);
  }

  @Test
  void halvesProveTheWeakerContraction() {
    Finding.Valid valid = (Finding.Valid) check(halves("m", EVIDENCE.replace("0.78", "0.9")));
    assertThat(valid.theorem()).contains("m=1:3", "period 2", "ln(0.9)");
  }

  @Test
  void eachHalfIsCheckedOnItsOwnPart() {
    assertThat(((Finding.Invalid) check(halves("m", EVIDENCE.replace("0.78", "0.7")))).reason())
        .contains("condition 6", "m=2:3");
    assertThat(((Finding.Invalid) check(halves("k", EVIDENCE))).reason())
        .contains("a cut is in no parameter");
    assertThatThrownBy(() -> refuse(halves("m", EVIDENCE.replace("[0, 1]", "[0, 0, 1]"))))
        .hasMessageContaining("the same period");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [0, 1]    | [0, 2]                   | the index of one of the pieces
      [0, 1]    | []                       | from 1 to 10000 letters
      [0, 1]    | [0, -1]                  | not an index
      ["2"]]    | ["2", "0"]]              | the same dimension
      "pieces"  | "other"                  | "pieces" is missing
      "word"    | "other"                  | give just one of
      "word"    | "ellipsoids": [], "word" | give just one of
      "word"    | "halves": [], "other"    | two halves
      """)
  void aMalformedOneIsRefused(String from, String to, String cause) {
    assertThatThrownBy(() -> refuse(changed(from, to)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void halvingLongNumbersCountsAsWork() {
    String evidence = EVIDENCE;
    for (int level = 0; level < 5; level++) {
      evidence = "\"cut\": \"m\", \"halves\": [{%1$s}, {%1$s}]".formatted(evidence);
    }
    String text = changed(EVIDENCE, evidence);
    assertThat(check(text)).isInstanceOf(Finding.Valid.class);
    assertThatThrownBy(() -> check(text.replace("\"3\"]", "\"3." + "1".repeat(9000) + "\"]")))
        .hasMessageContaining("past the limit on the work");
  }

  private String halves(String cut, String high) {
    return changed(
        EVIDENCE, "\"cut\": \"%s\", \"halves\": [{%s}, {%s}]".formatted(cut, EVIDENCE, high));
  }

  private String changed(String from, String to) {
    assertThat(example).contains(from);
    return example.replace(from, to);
  }

  private static void refuse(String text) {
    new StableChecker().check(text, any -> Optional.empty(), true);
  }

  private static Finding check(String text) {
    MapFamily family =
        new Written("example", StableJson.read(text).subject().formulas().orElseThrow());
    return new StableChecker().check(text, any -> Optional.of(family), true);
  }
}
