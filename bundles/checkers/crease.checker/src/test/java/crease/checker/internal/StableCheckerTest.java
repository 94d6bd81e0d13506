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
 * The example of docs/reference/cycles.md. Its cycle is -5m/16, 7m/8, and the norms of its two
 * steps are 0.4 * 0.2 / 0.1 and 1.5 * 0.1 / 0.2.
 */
class StableCheckerTest {
  private final String example;

  StableCheckerTest() throws IOException {
    String page = Files.readString(Path.of("../../../docs/reference/cycles.md"));
    int start = page.indexOf("```json") + "```json".length();
    example = page.substring(start, page.indexOf("```", start));
  }

  @Test
  void theExampleProvesItsCycle() {
    Finding.Valid valid = (Finding.Valid) check(example);
    assertThat(valid.period()).contains(2);
    assertThat(valid.theorem()).contains("m=1:3", "a stable cycle of period 2", "ln(0.81)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "0.81"      | "0.8"                        | ellipsoid 0, condition 2
      [["0.1"]]   | [["0.11"]]                   | ellipsoid 1, condition 2
      [["0.2"]]   | [["0.3125"]]                 | ellipsoid 0, condition 1
      "-0.625"    | "-0.57"                      | ellipsoid 0, condition 3
      "0.875"     | "0.85"                       | ellipsoid 0, condition 3
      ["1", "3"]  | ["0.9", "3.1"]               | ellipsoid 0, condition 3
      *x + m      | *x + m + 1e-9*sin(1e10*x)    | ellipsoid 0, condition 2
      *x + m      | *x + m + 0*sqrt(x + 1)       | ellipsoid 0, condition 1
      *x + m      | *x + m + if(x < 2.7, 0, 1)   | ellipsoid 1, condition 1
      "1.75"      | "1e400"                      | ellipsoid 0, condition 1
      {"m": ["0.8 | {"k": ["0.8                  | a drift follows no parameter
      *x + m      | *x + m; y' = 2*y             | a number for each variable
      """)
  void aSpoiltOneIsInvalid(String from, String to, String reason) {
    assertThat(((Finding.Invalid) check(changed(from, to))).reason()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "0.81"        | "1"                     | above 0 and below 1
      "0.81"        | "-0.9"                  | above 0 and below 1
      "0.81"        | 0.81                    | a number in quotes
      [["0.2"]]     | [["-0.2"]]              | ellipsoids[0]: row k of the axes
      [["0.2"]]     | [["0.2", "0"]]          | row k of the axes
      ["0.875"]     | ["0.875", "0"]          | as many entries as the centre
      "ellipsoids"  | "ellipsoids": [], "old" | from 1 to 10000 ellipsoids
      "contraction" | "other"                 | "contraction" is missing
      "family"      | "format"                | the key is repeated
      """)
  void aMalformedOneIsRefused(String from, String to, String cause) {
    assertThatThrownBy(
            () -> new StableChecker().check(changed(from, to), any -> Optional.empty(), true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void twoRoundsOfACycleDoNotProveTwiceItsPeriod() {
    String ring = example.substring(example.indexOf("{\"centre\""), example.lastIndexOf(']'));
    assertThat(((Finding.Invalid) check(changed(ring, ring + "," + ring))).reason())
        .contains("ellipsoid 2, condition 4");
  }

  /** The eigenvalues are 0.5, but the norm is (1 + sqrt 2) / 2 = 1.207, or 0.641 if y is shrunk. */
  @ParameterizedTest
  @CsvSource({"1, 0.99, false", "0.25, 0.64, false", "0.25, 0.641, true"})
  void theNormDecidesAndNotTheEigenvalues(String height, String contraction, boolean valid) {
    String text =
        """
        {"format": "stable-certificate/1", "family": "example", "parameters": {},
         "formulas": "x' = x/2 + y; y' = y/2", "contraction": "%s",
         "ellipsoids": [{"centre": ["0", "0"], "axes": [["1"], ["0", "%s"]]}]}""";
    assertThat(check(text.formatted(contraction, height)) instanceof Finding.Valid)
        .isEqualTo(valid);
  }

  /** Magnified, the cycle is -5/16, 7/8 for every m above 0. Below 0 there is none. */
  @ParameterizedTest
  @CsvSource({
    "-1, above, 0, true, true",
    "1, above, 0, true, false",
    "-1, below, 0, false, false",
    "-1, above, 0.01, false, false"
  })
  void besideACollision(String low, String side, String at, boolean valid, boolean reached) {
    Finding finding =
        check(
            """
        {"format": "stable-certificate/1", "family": "example", "parameters": {"m": ["%s", "3"]},
         "formulas": "x' = if(x <= 0, 0.4, -1.5)*x + m", "contraction": "0.81",
         "collision": {"parameter": "m", "side": "%s", "at": ["%s", "%3$s"], "point": [["0", "0"]]},
         "ellipsoids": [{"centre": ["-0.3125"], "axes": [["0.2"]]},
                        {"centre": ["0.875"], "axes": [["0.1"]]}]}"""
                .formatted(low, side, at));
    assertThat(finding instanceof Finding.Valid).isEqualTo(valid);
    if (finding instanceof Finding.Valid found) {
      assertThat(found.box().orElseThrow().range("m").low().signum()).isPositive();
      assertThat(found.beside().orElseThrow().reached()).isEqualTo(reached);
      assertThat(found.theorem()).contains("strictly above");
    }
  }

  private String changed(String from, String to) {
    assertThat(example).contains(from);
    return example.replace(from, to);
  }

  private static Finding check(String text) {
    MapFamily family =
        new Written("example", StableJson.read(text).subject().formulas().orElseThrow());
    return new StableChecker().check(text, any -> Optional.of(family), true);
  }
}
