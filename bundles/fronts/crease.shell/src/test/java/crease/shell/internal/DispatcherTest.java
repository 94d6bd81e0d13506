package crease.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import crease.base.Named;
import crease.figure.Figures;
import crease.figure.Subject;
import crease.proof.Verdict;
import crease.shell.CommandFailure;
import crease.shell.ExitStatus;
import crease.shell.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatcherTest {
  private static final String PROVE = "prove --map lozi a=1.7 b=0.5";

  private final Terminal terminal = new Terminal();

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
          prove --map lozi a=1 b=1 --depth 10          | --depth must be from 1 to 9
          prove --map lozi a=1 b=1 --depth 3000000000  | not a whole number
          maps lozi                                    | unexpected argument 'lozi'
          plot portrait                                | --out
          iterate --map lozi a=1 b=1 --from 1          | write X,Y
          iterate --map lozi a=1 b=0 --from 1,0 --inverse | no inverse
          omega --map lozi a=1.7 b=0.5                 | deltaL > 0
          omega tauL=1 deltaL=1 tauR=0 deltaR=2 --p 1:3 | p* = 2
          limits tauL=1 deltaL=1 tauR=0 deltaR=2 --q 1 | tauL > deltaL + 1
          """)
  void badInputGetsOneLineThatNamesTheCause(String line, String cause) {
    terminal.services.prover().add(ScriptedProver.ending(Verdict.UNDECIDED));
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
    assertThatThrownBy(
            () -> terminal.dispatcher.run("word", List.of("--theta", 0.1), terminal.context))
        .hasMessageContaining("put it in quotes");
  }

  @Test
  void aMissingServiceIsNamed() {
    assertThat(failureOf(PROVE)).hasMessageContainingAll("Prover", "crease.verifier");
    assertThat(failureOf("views")).hasMessageContainingAll("Figures", "crease.charts");
    assertThat(failureOf(PROVE).status()).isEqualTo(ExitStatus.FAILED);
  }

  @Test
  void anUndecidedPointReportsItsReasonAndSteps() {
    terminal.services.prover().add(ScriptedProver.ending(Verdict.UNDECIDED));
    Result result = terminal.run(PROVE + " --depth 7");
    assertThat(result.exitStatus()).isEqualTo(ExitStatus.NEGATIVE);
    assertThat(result.toString())
        .containsSubsequence(
            "undecided: lozi a=1.7 b=0.5", "depth 7", "Step 1: try", "FAILS", "x = 2");
  }

  @Test
  void aSinglePointOutsideEveryMethodIsUndecided() {
    terminal.services.prover().add(ScriptedProver.ending(Verdict.NOT_APPLICABLE));
    assertThat(terminal.run(PROVE + " --json").toString())
        .startsWith("{")
        .contains("\"verdict\": \"undecided\"", "\"a\": \"1.7\"");
  }

  @Test
  void pathsFollowTheSessionsFolder() {
    List<Path> written = new ArrayList<>();
    terminal
        .services
        .figures()
        .add(
            new Figures() {
              @Override
              public List<Named> views(Class<? extends Subject> type) {
                return List.of(terminal.services.family("lozi"));
              }

              @Override
              public void check(Path file) {}

              @Override
              public void write(String view, Subject subject, Path file) {
                written.add(file);
              }
            });
    terminal.run("plot lozi --map lozi a=1 --out a.png b=1");
    assertThat(written).containsExactly(terminal.context.folder().resolve("a.png"));
  }

  @Test
  void stoppingInterruptsACommandAndWaitsForIt() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    AtomicBoolean cleanedUp = new AtomicBoolean();
    terminal
        .services
        .prover()
        .add(
            new ScriptedProver(
                (problem, options) -> {
                  started.countDown();
                  while (!Thread.currentThread().isInterrupted()) {
                    LockSupport.park();
                  }
                  cleanedUp.set(true);
                  throw new IllegalStateException("a channel was closed under it");
                }));
    CompletableFuture<CommandFailure> run = CompletableFuture.supplyAsync(() -> failureOf(PROVE));
    assertThat(started.await(30, TimeUnit.SECONDS)).isTrue();
    terminal.dispatcher.stop();
    assertThat(cleanedUp).isTrue();
    assertThat(run.get().status()).isEqualTo(ExitStatus.INTERRUPTED);
  }

  @Test
  void everyCommandsHelpHasAnExample() {
    for (String name : Commands.names()) {
      String help = terminal.run(name + " --help").toString();
      assertThat(help).startsWith("Usage: crease " + name).contains("Examples:\n  " + name);
    }
  }

  private CommandFailure failureOf(String line) {
    return catchThrowableOfType(CommandFailure.class, () -> terminal.run(line));
  }
}
