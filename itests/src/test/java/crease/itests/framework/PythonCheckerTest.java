package crease.itests.framework;

import static crease.itests.framework.Spoiling.with;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import crease.itests.framework.BothCheckers.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The script tools/check.py gives files the verdicts that check gives them. */
class PythonCheckerTest {
  private static final Path RESOURCES = Path.of("src/test/resources").toAbsolutePath();

  @RegisterExtension static final BothCheckers both = new BothCheckers();

  @TempDir Path folder;

  /** The example of a page of the manual, where it is worked out by hand. */
  private static String example(String page) throws IOException {
    String text = Files.readString(Path.of("../docs/reference", page + ".md"));
    return text.split("```json\n", -1)[1].split("```", -1)[0];
  }

  private static String tent() throws IOException {
    return with(example("certificates"), "formulas", "\"x' = 1 - s*abs(x); y' = y/2\"");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("c.json"), text);
  }

  private Path proved(String map, String words) {
    Path file = folder.resolve("proved.json");
    List<Object> all = new ArrayList<>(List.of("--map", map, "--certificate", file));
    all.addAll(words == null ? List.of() : List.of(words.split(" ", -1)));
    assertThat(both.crease("prove", all.toArray()).fields()).containsEntry("verdict", "chaos");
    return file;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          lozi @ a=1.69:1.71 b=0.4:0.41
          lozi @ a=1.7 b=0.3:0.31 --cone forms
          bcnf @ tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 mu=1:2
          bcnf3 @ tauL=1.6:1.61 sigmaL=-0.3 deltaL=0.1 tauR=-1.7 sigmaR=-0.3 deltaR=0.1
          cat @
          pll @ K=1.2:1.201
          belykh @ k=0.2:0.21
          belykh @ k=0.2:0.21 --cone forms
          x' = mod(2*x + pi, 2*pi) @
          x' = 1.5*x - sign(x) + 0.1*|x| @ --cone forms
          x' = if(y > 0, 0.1, 0.1*sign(x) - 0.3*x); y' = 0.8 - 1.8*|y| @
          x' = 1 - a*|x| + y; y' = 0.3*cos(t)*x @ a=sqrt(3) t=0.1:0.2
          x' = 1 - 1.7*|x| + y; y' = (sin(t) + cos(t))*x/5 @ t=1:1.01 --cone forms
          x' = 1 - 1.7*|x| + y; y' = x*tan(t)*tanh(t)*atan(t)*exp(-t)*ln(2)^t*t^0.37 @ t=0.9
          x[n+1] = 1 − 1.7·|x[n]| + y[n]; y_{n+1} = x_n*s/(s + t) @ s=1:1.1 t=2:2.1
          x' = 1 - 1.7*|x| + y; y' = x*(0.2 + |b| + max(b, 0.003)) @ b=-0.01:0.01 --cone forms
          x' = 1 - 1.7*|x| + (floor(b) + mod(b, 0.1) + sign(b))/99 @ b=-0.01:0.01 --cone forms
          x' = 1 - 1.7*|x| + x*min(b, c)/9 @ b=0:0.01 c=0:0.01 --cone forms
          x' = 1 - 1.7*|x| + if(x > 0.9 and b > 0, 0.001, 0) @ b=-1:1 --cone forms
          x' = 1 - 1.7*|x - c^2| + relu(x - c*c)/99 @ c=0.3:0.3001 --cone forms
          x' = 1 - 1.7*|u| + relu(u)/99 + |u|/99; u = x - c*c @ c=0.3:0.3001 --cone forms
          x' = 1 - 1.7*|x - c| + relu(2*x - 2*c)/99 @ c=0.3:0.3001 --cone forms
          lozi @ a=1.7 b=0.5 --short
          lozi @ a=1.7 b=0.3 --short --cone forms
          x' = 1 - 1.9*|x| + y/50; y' = 1 - 1.8*|y| + x/50 @ --cone area
          x' = 1 - 1.9*|x| + y/50; y' = 1 - 1.8*|y| + x/50 @ --cone forms
          x' = 1 - 1.9*|x| + y/50; y' = 1 - 1.8*|y| + x/50 @ --cone volume
          """)
  void whatIsProvedIsChaos(String map, String words) throws IOException {
    assertThat(both.verdict(proved(map, words))).isEqualTo("chaos");
  }

  @ParameterizedTest
  @CsvSource({
    "stored/affine-box.json, chaos",
    "stored/ties.json, chaos",
    "first-release/certificates/table.jsonl, chaos",
    "first-release/certificates/belykh.json, chaos",
    "first-release/collapse.json, exponent"
  })
  void storedCertificatesKeepTheirVerdicts(String name, String verdict) throws IOException {
    assertThat(both.verdict(RESOURCES.resolve(name))).isEqualTo(verdict);
  }

  @Test
  void theGivenFamilyIsCompared() throws IOException {
    Path map = RESOURCES.resolve("first-release/maps/bent-lozi.json");
    Path file = proved(map.toString(), "a=1.69:1.71");
    assertThat(both.verdict(file, "--map", map)).isEqualTo("chaos");
    assertThat(both.verdict(file, "--map", "lozi")).isEqualTo("invalid");
    for (String other : List.of("x >= 1.001", "x >= 0.999", "x <= 1")) {
      String text = Files.readString(map).replace("x >= 1", other);
      assertThat(both.verdict(file, "--map", file(text))).as(other).isEqualTo("bad input");
    }
    String steeper = Files.readString(map).replace("1.5*", "1.6*");
    assertThat(both.verdict(file, "--map", file(steeper))).isEqualTo("invalid");
    assertThat(both.verdict(proved("skew-tent", null), "--map", "skew-tent")).isEqualTo("chaos");
  }

  /** The three borders meet in a point, so they leave no gap only if they shift together. */
  @ParameterizedTest
  @ValueSource(strings = {"c=0:0.001", "--cone forms"})
  void theSectorsOfAMapFileTileThePlane(String words) throws IOException {
    Path map =
        file(
            """
            {"name": "sectors", /* in the plane */ "parameters": {"c": 0}, "pieces": [
             {"where": ["x >= c", "y >= c - x"], "x": "1 - 1.7*(x - c) + y", "y": "x/5"},
             {"where": ["x <= c", "y >= x - c"], "x": "1 + 1.7*(x - c) + y", "y": "x/5"},
             {"where": ["y <= c - x", "y <= x - c"], "x": "1 + 2.7*y", "y": "x/5"},]}
            """);
    assertThat(both.verdict(proved(map.toString(), words), "--map", map)).isEqualTo("chaos");
  }

  /** The tent's images fill [-0.65, 1] by [-0.5, 0.5]. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          cells.0.polygon.1 @ ['-0.5', '0.5'] @ condition 1
          cells.0.polygon @ [['0', '0'], ['1', '0'], ['0', '1']] @ condition 1
          pieces.1.domain.0.2 @ '-1e-40' @ condition 2
          pieces.1.domain @ [['1', '0', '0'], ['0', '1', '0.6'], ['0', '-1', '1.05']] @ condition 2
          within @ [['-1', '0', '1']] @ condition 2
          within @ [['-1', '0', '1.001']] @ chaos
          cells.0.next.1 @ 0 @ condition 3
          cells.1.polygon @ [['-1', '-1'], ['1', '-1'], ['1', '1'], ['-1', '1']] @ condition 3
          rate @ '1.5000000000000000000001' @ condition 4
          cells.0.rays.1 @ ['1', '0.5'] @ condition 4
          parameters.s.1 @ '1.5000000000000000000001' @ invalid
          parameters.t @ ['1', '1'] @ invalid
          family @ 'lozi' @ invalid
          formulas @ "x' = 1 - s*abs(x) + relu(x - 1e9); y' = y/2" @ invalid
          formulas @ "x' = 1 - s*abs(x); y' = y/2 + x*x" @ invalid
          formulas @ "x' = 1 - s*abs(x); y' = y/2 + sin(1e-50)" @ invalid
          formulas @ "x' = 1 - s*abs(x); y' = y/2 + 0/(s - 1.5)" @ invalid
          formulas @ "x' = 1 - s*abs(x); y' = y/2; z' = z" @ invalid
          formulas @ "x' = 1 + s*min(x, -x); y' = y*cos(0)/sqrt(4)" @ chaos
          formulas @ "x' = 1 - s*abs(x); y' = 0.5y" @ bad input
          formulas @ "x_{n+1} = 1 - s*abs(x_n); y' = (y_n + y[k] + y_{n})/6" @ chaos
          formulas @ "x[n+1] = 1 - s*abs(x_k); y[k+1] = y_n*y; y_n = 0.5" @ chaos
          formulas @ "x[n+1] = 1 - s*abs(x); y' = y/2 + 0*n" @ bad input
          formulas @ "x[n+1] = 1 - s[n]*abs(x); y' = y/2" @ bad input
          formulas @ "x' = 1 - s*abs(x[n]); y' = y_n/2" @ invalid
          formulas @ "x ’ = 1 – s⋅|x| ‐ 0 ‑ 0;\ufeffy′ = if(1 ⩽ 2 and 2 ⩾ 1, 1∗y÷2, 0)" @ chaos
          formulas @ "x' = 1 - s*abs(x); y' = 1⋅1*y/2" @ bad input
          family @ 'Lozi' @ invalid
          family @ 'lozi a=0.5 b=0.1' @ invalid
          family @ 'file:Lozi' @ chaos
          """)
  void aSpoiltTentFailsWhereItShould(String path, String value, String verdict) throws IOException {
    assertThat(both.verdict(file(with(tent(), path, value)))).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          start.0 @ '0.5' @ condition 1
          cells.0.faces.0.3 @ '1' @ condition 2
          cells.1.faces.0.3 @ '0.8' @ condition 3
          cells.0.next.0.gains.0 @ '1.76' @ condition 4
          directions @ 2 @ condition 4
          branches.0.credit @ '0.85' @ exponent
          branches.0.faces.0.3 @ '0' @ exponent
          cells.0.shares @ [{'border': 0, 'above': '0.4'}] @ exponent
          formulas @ "x' = 0.8 - 1.8*|x - 1e-30|; y' = 0.4*x + 0.5*z; z' = -0.5*y" @ invalid
          formulas @ "x' = 0.8 - 1.8*|x|; y' = 0.4*x + 0.5*z; z' = -0.5*|y|" @ invalid
          formulas @ "x' = 0.8 - 1.8*x; y' = 0.4*x + 0.5*z; z' = -0.5*y" @ invalid
          """)
  void spoiltPolytopesFailWhereTheyShould(String path, String value, String verdict)
      throws IOException {
    assertThat(both.verdict(file(with(example("polytopes"), path, value)))).isEqualTo(verdict);
  }

  /** The tent's certificate, for a map that is the tent where some rows hold and else a sink. */
  private Path tentWhere(String rows) throws IOException {
    String map =
        """
        {"name": "tent", "parameters": {"s": 1.5, "k": 0}, "pieces": [
         {"where": [ROWS], "x": "1 - s*abs(x)", "y": "y/2"}, {"x": "x/2", "y": "y/2"}]}
        """;
    return file(with(tent(), "formulas", new Gson().toJson(map.replace("ROWS", rows))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          k < 0 @ chaos
          (0 < k < 0) and k > 0 @ chaos
          not k < 0 @ chaos
          k < 0 or k > 0 @ invalid
          k < 0 and (k < 0 or k > 1) @ invalid
          not not k < 0 @ invalid
          if(k < 0, 1, 0) > 0.5 @ invalid
          """)
  void onlyTheOutermostComparisonsOfAPieceAreWeak(String row, String verdict) throws IOException {
    assertThat(both.verdict(tentWhere('"' + row + '"'))).isEqualTo(verdict);
  }

  @Test
  void aTheoremShowsTheMapAsItWasRead() throws IOException {
    assertThat(both.script(tentWhere("\"k < 1 or k > 2\", \"k > 0 and not k > 0\"")).text())
        .contains("if (k < 1 or k > 2) and k >= 0 and not k > 0: x' = 1 - s*abs(x)")
        .contains("else: x' = x/2");
    assertThat(both.script(file(with(tent(), "family", "'file:lozi a=0.5'"))).text())
        .contains("\"file:lozi a=0.5\" s=1.5");
  }

  @Test
  void twoPiecesThatHoldEverywhereAreRefused() throws IOException {
    String piece = "{\"x\": \"x\", \"y\": \"y\"}";
    Path map =
        Files.writeString(
            folder.resolve("map.json"),
            "{\"name\": \"tent\", \"parameters\": {\"s\": 1}, \"pieces\": [%s, %s]}"
                .formatted(piece, piece));
    assertThat(both.verdict(file(tent()), "--map", map)).isEqualTo("bad input");
  }

  /** The parameter would be harmless at 0, but the name means a variable. */
  @ParameterizedTest
  @ValueSource(strings = {"y_n", "x_k"})
  void aVariableWithACounterIsNoParameter(String name) throws IOException {
    String formulas = "\"x_{n+1} = 1 - s*abs(x_n) + 100*%s; y_{k+1} = y/2\"".formatted(name);
    String text = with(with(tent(), "formulas", formulas), "parameters." + name, "['0', '0']");
    assertThat(both.verdict(file(text))).isEqualTo("invalid");
  }

  /** Each is the tent, so "invalid" would be wrong. */
  @ParameterizedTest
  @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
  @CsvSource({"floor(x), 2", "floor(1e300^300), 0", "sqrt(2*1e300^300), 2", "1^1e300^300, 2"})
  void vastValuesDoNotHoldItUp(String value, int status) throws IOException {
    String formulas = "\"x' = 1 - s*abs(x) + 0*%s; y' = y/2\"".formatted(value);
    assertThat(both.script(file(with(tent(), "formulas", formulas))).status()).isEqualTo(status);
  }

  /** Crease sees that a square is not negative, and lists no side for that. */
  @Test
  void testsThatItCannotMatchAreBeyondIt() throws IOException {
    String map = "x' = 1 - if(c^2 >= 0, 1.7, 0)*|x|";
    Answer answer = both.script(proved(map, "c=-1:1 --cone forms"));
    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.text()).contains("beyond this checker");
  }

  /** Each coefficient is at least 0.1 greater at b = 0.5 than anywhere in the proved range. */
  @ParameterizedTest
  @ValueSource(strings = {"b*b", "abs(b)", "max(b, 0.005)", "mod(b, 1)*b", "floor(2*b)/9"})
  void aWidenedRangeIsFound(String coefficient) throws IOException {
    String map = "x' = 1 - 1.7*|x| + x*" + coefficient;
    String text = Files.readString(proved(map, "b=0:0.01 --cone forms"));
    assertThat(both.verdict(file(with(text, "parameters.b.1", "'0.5'")))).isEqualTo("invalid");
  }

  /** Two directions grow, by less than 2 a step, and the third shrinks. */
  @Test
  void moreExponentsCannotBeClaimed() throws IOException {
    String map = "x' = 1 - 1.9*|x| + y/50; y' = 1 - 1.8*|y| + x/50; z' = z/3 + x/10";
    Path proved = proved(map, null);
    assertThat(both.verdict(proved)).isEqualTo("chaos");
    assertThat(both.script(proved, "--json").text()).contains("\"expanding\": 2");
    String text = Files.readString(proved);
    assertThat(both.verdict(file(with(text, "directions", "3")))).isEqualTo("condition 4");
    assertThat(both.verdict(file(with(text, "order", "2")))).isEqualTo("bad input");
    String faster = with(text, "cells.0.next.0.gains.0", "'2'");
    assertThat(both.verdict(file(faster))).isEqualTo("condition 4");
  }

  @Test
  void aReaderThatLeavesEarlyIsNoFailure() throws Exception {
    Process process =
        new ProcessBuilder("python3", "-I", BothCheckers.SCRIPT.toString(), file(tent()).toString())
            .start();
    process.getInputStream().close();
    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  /** Each piece of the certificate holds two of these formulas, whose border cuts sets unseen. */
  @Test
  void aHiddenBorderLeavesOnlyTheExponent() throws IOException {
    String text = with(tent(), "formulas", "\"x' = 1 - s*|x|; y' = if(y < 0, 0.5, 0.4)*y\"");
    text =
        text.replace("\"0.5\",\"0\"]]", "\"0.5\",\"0\"],[SLOPE,\"0\",\"1\",\"0\",\"0.4\",\"0\"]]");
    text = text.replaceFirst("SLOPE", "\"1.5\"").replaceFirst("SLOPE", "\"-1.5\"");
    assertThat(both.verdict(file(text))).isEqualTo("exponent");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cone-field", "forms"})
  void theyAgreeOnEverySingleChange(String cone) throws IOException {
    String map = "x' = 1 - a*|x - c| + y; y' = 0.3*x";
    String text = Files.readString(proved(map, "a=1.7:1.701 c=0:0.001 --cone " + cone));
    Set<String> verdicts = new HashSet<>();
    for (Map.Entry<String, String> copy : Spoiling.everyWay(text).entrySet()) {
      try {
        verdicts.add(both.verdict(file(copy.getValue())));
      } catch (AssertionError e) {
        throw new AssertionError(copy.getKey() + ": " + e.getMessage(), e);
      }
    }
    assertThat(verdicts)
        .contains("chaos", "invalid", "bad input", "condition 1", "condition 3", "condition 4");
  }

  @Test
  void malformedTextIsRefused() throws IOException {
    String good = tent();
    List<String> extras =
        List.of(
            "\"rate\": \"1.5\"",
            "\"a\": {\"b\": 1, \"b\": 1}",
            "\"a\": [1,]",
            "\"a\": NaN",
            "\"a\": \"\t\"",
            "\"a\": /* */ 1",
            "\"a\": " + "[".repeat(64) + "]".repeat(64));
    List<String> texts = new ArrayList<>(List.of("", "[]", good + good, good.substring(0, 99)));
    extras.forEach(extra -> texts.add("{" + extra + "," + good.substring(1)));
    for (String rate :
        List.of("1.5", "'1/0'", "'1_5'", "'1e10001'", "'" + "1".repeat(10_001) + "'")) {
      texts.add(with(good, "rate", rate));
    }
    for (String text : texts) {
      assertThat(both.verdict(file(text))).as(text).isEqualTo("bad input");
    }
    assertThat(both.verdict(folder.resolve("absent.json"))).isEqualTo("bad input");
    String deep = with(good, "a", "[".repeat(63) + "]".repeat(63));
    assertThat(both.verdict(file(deep))).isEqualTo("chaos");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void linesAreReadInAnyUnicode(String charset) throws IOException {
    for (String mark : List.of("", "\ufeff")) {
      String text = mark + tent() + "\r\n\r\n" + with(tent(), "rate", "'4/3'") + "\r\n";
      Path file = Files.write(folder.resolve("c.json"), text.getBytes(charset));
      assertThat(both.verdict(file)).isEqualTo("chaos");
    }
  }

  @Test
  void otherKindsAreBeyondItEvenBesideAnInvalidCertificate() throws IOException {
    List<String> others =
        List.of(
            Files.readString(RESOURCES.resolve("stored/curved-box.json")),
            Files.readString(RESOURCES.resolve("stored/collision.jsonl")),
            with(tent(), "similarity", "{}"),
            with(tent(), "format", "'entropy-certificate/1'"));
    for (String other : others) {
      Answer answer = both.script(file(with(tent(), "rate", "'2'") + "\n" + other));
      assertThat(answer.status()).isEqualTo(2);
      assertThat(answer.text()).contains("line 2", "beyond this checker", "crease check");
    }
  }

  @Test
  void theScriptStatesWhatItCheckedAgainst() throws Exception {
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(tent().getBytes(UTF_8));
    Process process =
        new ProcessBuilder("python3", "-I", BothCheckers.SCRIPT.toString(), file(tent()).toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .startsWith("valid: 1 certificate\n")
        .contains("tent s=1.5", "x' = 1 - s*abs(x)", "y' = y/2", "ln(1.5)", "0.405465108")
        .contains("SHA-256: " + HexFormat.of().formatHex(hash));
    assertThat(process.waitFor()).isZero();
    assertThat(both.script(file(with(tent(), "formulas", ""))).text())
        .contains("The family was not checked")
        .doesNotContain("s=1.5");
  }
}
