package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import crease.shell.CommandFailure;
import crease.shell.ExitStatus;
import crease.shell.Result;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String PROVE = "prove --map lozi a=1.7 b=0.5";

  @RegisterExtension final Felix felix = new Felix();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          prove tauL=1 deltaL=1 tauR=1                 | missing parameter deltaR
          prove taul=1 deltaL=1 tauR=1 deltaR=1        | did you mean tauL?
          prove --map lozi a=1 b=1 a=2                 | a is repeated
          prove --map lozi a=NaN b=1                   | a=NaN
          prove --map lozi a=1/0 b=1                   | a=1/0
          prove --map lozi a=1,35 b=1                  | a=1,35
          prove --map lozi a=1e999999999 b=1           | a=1e999999999
          prove --map lozi a=0:1:5 b=1                 | is a grid
          prove --map lozi a = 1                       | NAME=VALUE
          prove @words.txt                             | NAME=VALUE
          prove --map lozy a=1 b=1                     | did you mean lozi?
          prove --map lozi --map lozi                  | --map is given twice
          prove --map                                  | '--map'
          prove --metod induced                        | did you mean --method?
          prove --map lozi a=1 b=1 --max-p 1           | --max-p must be a whole number from 2 to 1000
          prove --map lozi a=1 b=1 --max-p 3000000000  | not '3000000000'
          plot basins --out a.png --carry up           | the view basins has no option --carry
          plot basins --out a.png --cells 0            | --cells must be a whole number from 1
          prove --claim chaoss                         | did you mean chaos?
          views lozi                                   | unexpected argument 'lozi'
          plot portrait                                | --out
          iterate --map lozi a=1 b=1 --from 1          | write X,Y
          iterate --map lozi a=1 b=0 --from 1,0 --inverse | no inverse
          omega --map lozi a=1.7 b=0.5                 | deltaL > 0
          omega tauL=1 deltaL=1 tauR=0 deltaR=2 --p 1:3 | p* = 2
          limits tauL=1 deltaL=1 tauR=0 deltaR=2 --q 1 | tauL > deltaL + 1
          """)
  void badInputGetsOneLineThatNamesTheCause(String line, String cause) {
    CommandFailure failure = failureOf(line);
    assertThat(failure.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(failure.toString()).contains(cause).hasLineCount(1).doesNotContain("Exception");
  }

  @Test
  void aHugeNumberIsRefusedAndNotEchoed() {
    CommandFailure failure = failureOf("prove --map lozi b=1 a=" + "7".repeat(10_000));
    assertThat(failure.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(failure.toString()).hasSizeLessThan(200);
  }

  @Test
  void aNumberThatGogoRoundedIsRefused() {
    assertThatThrownBy(() -> felix.call("word", List.of("--theta", 0.1)))
        .hasMessageContaining("put it in quotes");
  }

  @Test
  void aMissingServiceIsNamed() throws Exception {
    felix.stop("crease.verifier");
    felix.stop("crease.charts");
    assertThat(failureOf(PROVE)).hasMessageContainingAll("claim", "crease.verifier");
    assertThat(failureOf("views")).hasMessageContainingAll("Figures", "crease.charts");
    assertThat(failureOf(PROVE).status()).isEqualTo(ExitStatus.FAILED);
  }

  /** The paper's second example. */
  @Test
  void anUndecidedPointReportsItsReasonAndSteps() {
    Result result = felix.run("prove --method induced tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2");
    assertThat(result.exitStatus()).isEqualTo(ExitStatus.NEGATIVE);
    assertThat(result.toString())
        .containsSubsequence(
            "undecided: bcnf", "No proof was found", "Step 3", "FAILS", "does not say");
  }

  /** The five steps need two positive determinants. */
  @Test
  void aSinglePointOutsideEveryMethodIsUndecided() {
    assertThat(felix.run(PROVE + " --method induced --json").toString())
        .startsWith("{")
        .contains("\"verdict\": \"undecided\"", "\"a\": \"1.7\"");
  }

  @Test
  void everyCommandsHelpHasAnExample() {
    List<?> names = (List<?>) felix.run("help").fields().get("commands");
    assertThat(names).hasSizeGreaterThan(20);
    for (Object name : names) {
      String help = felix.run(name + " --help").toString();
      assertThat(help).startsWith("Usage: crease " + name).contains("Examples:\n  " + name);
    }
  }

  private CommandFailure failureOf(String line) {
    return catchThrowableOfType(CommandFailure.class, () -> felix.run(line));
  }
}
