package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.shell.ExitStatus;
import crease.shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
  /** The tent (1 - 1.5|x| + y, 0), which is the Lozi map with b = 0. */
  private static final String VALID =
      """
      {"format": "chaos-certificate/1", "family": "lozi",
       "parameters": {"a": ["1.5", "1.5"], "b": ["0", "0"]},
       "pieces": [
        {"name": "L", "domain": [["-1", "0", "0"]], "maps": [["1.5", "1", "1", "0", "0", "0"]]},
        {"name": "R", "domain": [["1", "0", "0"]], "maps": [["-1.5", "1", "1", "0", "0", "0"]]}],
       "growth": "cone", "rate": "1.4",
       "cells": [
        {"piece": 0, "next": [0, 1], "rays": [["1", "0.1"], ["1", "-0.1"]],
         "polygon": [["-0.7", "-0.01"], ["0.1", "-0.01"], ["0.1", "0.01"], ["-0.7", "0.01"]]},
        {"piece": 1, "next": [0, 1], "rays": [["1", "0.1"], ["1", "-0.1"]],
         "polygon": [["-0.1", "-0.01"], ["1.1", "-0.01"], ["1.1", "0.01"], ["-0.1", "0.01"]]}]}
      """;

  private static final String LINE = VALID.replace("\n", "") + "\n";

  @RegisterExtension final Felix felix = new Felix();

  @TempDir Path folder;

  private Result check(String text, String options) throws IOException {
    return felix.run("check " + Files.writeString(folder.resolve("c.json"), text) + options);
  }

  private static String words(Result result) {
    return result.toString().replace('\n', ' ');
  }

  @Test
  void aValidCertificateGetsItsTheorem() throws IOException {
    Result result = check(VALID, "");
    assertThat(result.exitStatus()).isEqualTo(ExitStatus.DONE);
    assertThat(result.fields())
        .containsEntry("valid", true)
        .containsEntry("certificates", 1L)
        .containsEntry("familyChecked", true)
        .doesNotContainKey("reason");
    assertThat(words(result))
        .contains(
            "the map lozi a=1.5 b=0, given by x' = 1 - a*abs(x) + y; y' = b*x.",
            ">= ln(1.4)",
            "Checked as well");
  }

  @Test
  void anUnknownFamilyIsLeftOutOfTheTheorem() throws IOException {
    Result result = check(VALID.replace("lozi", "mine"), "");
    assertThat(result.fields()).containsEntry("valid", true).containsEntry("familyChecked", false);
    assertThat(words(result))
        .contains("one affine map from the hull", "Not checked")
        .doesNotContain("a=1.5");
  }

  private static String carrying(String family, String formulas) {
    return LINE.replace("\"lozi\"", "\"%s\", \"formulas\": \"%s\"".formatted(family, formulas));
  }

  private static String ofTheLine(String family, String formulas) {
    return carrying(family, formulas).replace("1.5\", \"1\", \"1", "1.5\", \"0\", \"1");
  }

  @Test
  void formulasAreComparedThoughTheFamilyIsInstalled() throws IOException {
    assertThat(check(carrying("lozi", "x' = 1 - a*|x| + y; y' = b*x"), "").fields())
        .containsEntry("proves", "chaos")
        .containsEntry("familyCarried", false);
    assertThat(check(carrying("lozi", "x' = a*x/10; y' = b*y"), "").fields().get("reason"))
        .asString()
        .startsWith("line 1, formulas: ");
  }

  /** The point 0 is in the cells, and these formulas send it far away. */
  @Test
  void aTheoremAboutManySaysWhatItsMapsAreOnABorderAndWhoDefinesThem() throws IOException {
    String jumping = "x' = if(x < 0 or x > 0, 1 - a*|x| + b, 100)";

    assertThat(words(check(LINE + ofTheLine("henon", jumping), "")))
        .contains("On a border, let f be its limit", "whatever its name");
    assertThat(words(check(LINE + LINE, ""))).doesNotContain("its limit", "whatever its name");
  }

  @Test
  void aTheoremAboutManyMapsOfTheLineIsWordedForIt() throws IOException {
    String tent = ofTheLine("tent", "u' = 1 - a*|u| + b");

    assertThat(words(check(tent + tent, ""))).contains("|(f^n)'(u)|", "open interval");
  }

  @Test
  void piecesOfAnotherMapAreInvalid() throws IOException {
    Result result = check(VALID.replace("[\"1.5\", \"1.5\"]", "[\"0.5\", \"1.5\"]"), "");
    assertThat(result.exitStatus()).isEqualTo(ExitStatus.NEGATIVE);
    assertThat(result.fields().get("reason")).asString().startsWith("family: ");
    assertThat(check(VALID.replace("lozi", "mine"), " --map lozi").fields())
        .containsEntry("valid", false);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theFirstInvalidLineIsNamedAndAllAreCounted(int threads) throws IOException {
    String text = LINE + "\n" + LINE.replace("-0.7", "-0.6") + LINE + LINE.replace("1.4", "1.41");
    Result result = check(text, " --threads " + threads);
    assertThat(result.exitStatus()).isEqualTo(ExitStatus.NEGATIVE);
    assertThat(result.fields())
        .containsAllEntriesOf(
            Map.of("certificates", 4L, "invalid", 2L, "line", 3L, "cell", 1, "condition", 3));
    assertThat(words(result))
        .contains("line 3, cell 1, condition 3", "line 5, cell 0, condition 4")
        .doesNotContain("Theorem");
  }

  @Test
  void theLeastRateServesAllOfALongFile() throws IOException {
    String padded = " ".repeat(1_000_000) + LINE;
    assertThat(check(padded.repeat(4) + LINE.replace("1.4", "1.1") + LINE, "").fields())
        .containsEntry("certificates", 6L)
        .containsEntry("rate", "1.1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void anyUnicodeIsRead(String charset) throws IOException {
    Path file = Files.write(folder.resolve("c.json"), ("\ufeff" + VALID).getBytes(charset));
    assertThat(felix.run("check " + file).fields()).containsEntry("valid", true);
  }

  @Test
  void whatIsNoCertificateIsBadInput() {
    assertThatThrownBy(() -> check("\n", "")).hasMessageContaining("holds no certificate");
    assertThatThrownBy(() -> check(LINE + LINE.substring(0, 99), ""))
        .hasMessageContaining("c.json, line 2: the JSON is cut short");
  }
}
