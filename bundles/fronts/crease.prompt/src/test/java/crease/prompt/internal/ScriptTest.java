package crease.prompt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.shell.CommandFailure;
import crease.shell.ExitStatus;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private Interpreter interpreter;

  @BeforeEach
  void openSession() {
    interpreter =
        new Interpreter(
            new CommandProcessorImpl(null)::createSession, InputStream.nullInputStream(), out, out);
    interpreter.session().put("say", (Function) (session, words) -> words.toString());
  }

  @AfterEach
  void closeSession() {
    interpreter.close();
  }

  @Test
  void printsEachValueThatIsNotStored() throws IOException {
    assertThat(run("say one\n# a comment\n\nkept = say two\nsay $kept")).isEqualTo(ExitStatus.DONE);
    assertThat(printed()).containsExactly("[one]", "[[two]]");
  }

  @Test
  void numbersReachCommandsAsTyped() throws IOException {
    run("t = -1.999999999999999999999\nsay tauR=$t deltaL=0.20 3000000000 1e-3 tauL=0:2:501");
    assertThat(printed())
        .containsExactly(
            "[tauR=-1.999999999999999999999, deltaL=0.20, 3000000000, 1e-3, tauL=0:2:501]");
  }

  @Test
  void formulasReachCommandsAsTyped() throws IOException {
    interpreter.session().put(CommandSession.OPTION_NO_GLOB, true);
    run(
        """
        k = 3
        say --map "x' = $k*x %(1)" t=2*pi/3 a=sqrt(2)
        m = "x' = |y|; y' = $k - x'"
        f = { say --map="x[n+1] = x[n] %(2)" $m }
        f
        """);
    assertThat(printed())
        .containsExactly(
            "[--map, x' = 3*x %(1), t=2*pi/3, a=sqrt(2)]",
            "[--map=x[n+1] = x[n] %(2), x' = |y|; y' = 3 - x']");
  }

  @Test
  void numbersInListsKeepTheirValue() throws IOException {
    run(
        "f = {\n  say ([0.5 [-1.999999999999999999999 1e-400]])\n}\nf\nsay [t=0.10000000000000000001]");
    assertThat(printed())
        .containsExactly(
            "[[0.5, [-1.999999999999999999999, 1e-400]]]", "[{t=0.10000000000000000001}]");
  }

  @Test
  void numbersPassThroughFunctionsAsTyped() throws IOException {
    run("f = { t = $1; say a=$1 b=$t }\nf -1.999999999999999999999");
    assertThat(printed())
        .containsExactly("[a=-1.999999999999999999999, b=-1.999999999999999999999]");
  }

  @Test
  void aFailureInsideAPipeStopsTheScript() {
    Function fail =
        (session, words) -> {
          throw new CommandFailure(ExitStatus.FAILED, "no disk", null);
        };
    interpreter.session().put("fail", fail);
    assertThatThrownBy(() -> run("fail | say one\nsay two"))
        .isInstanceOfSatisfying(
            CommandFailure.class, e -> assertThat(e.status()).isEqualTo(ExitStatus.FAILED))
        .hasMessageStartingWith("test, line 1: ");
    assertThat(printed()).doesNotContain("[two]");
  }

  @Test
  void aStatementMaySpanLines() throws IOException {
    run("\uFEFFf = {\n  say $1\n}\nf one\nsay two \\\n  three");
    assertThat(printed()).containsExactly("[one]", "[two, three]");
  }

  @Test
  void stopsAtTheFirstFailureAndNamesItsLine() {
    assertThatThrownBy(() -> run("say one\n\nexitt\nsay two"))
        .isInstanceOfSatisfying(
            CommandFailure.class, e -> assertThat(e.status()).isEqualTo(ExitStatus.BAD_INPUT))
        .hasMessage("test, line 3: unknown command 'exitt': did you mean exit?");
    assertThat(printed()).containsExactly("[one]");
  }

  @Test
  void anUnfinishedStatementIsBadInput() {
    assertThatThrownBy(() -> run("say one\nsay (two\n"))
        .isInstanceOfSatisfying(
            CommandFailure.class, e -> assertThat(e.status()).isEqualTo(ExitStatus.BAD_INPUT))
        .hasMessageStartingWith("test, line 2: ");
  }

  @Test
  void exitEndsTheScriptWithItsStatus() throws IOException {
    assertThat(run("exit 1; say one\nsay two")).isEqualTo(ExitStatus.NEGATIVE);
    assertThat(printed()).isEmpty();
  }

  @Test
  void aRenewedSessionKeepsVariablesAndFolder(@TempDir Path folder) {
    interpreter.run("kept = say one");
    interpreter.session().currentDir(folder);
    interpreter.renew();
    interpreter.run("say $kept");
    assertThat(printed()).containsExactly("[[one]]");
    assertThat(interpreter.session().currentDir()).isEqualTo(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          $r > f                              # [one]
          $r toUpperCase > f                  # [ONE]
          $r > f toUpperCase                  # [ONE]
          > f $r                              # [one]
          [a b]>f                             # a,b
          $r > f; say two >> f                # [one],[two]
          $r &> f                             # [one]
          say one | say two > f               # [two]
          g = { say $1 >> f }; g a; g b       # [a],[b]
          g = { $r > f }; g                   # [one]
          x = ($r > f); say $x >> f           # [one],[[one]]
          say (say '> x' { a }) > f           # [[> x, a]]
          """)
  void aRedirectedValueGoesToTheFileInstead(String line, String lines, @TempDir Path folder)
      throws IOException {
    interpreter.session().currentDir(folder);
    run("r = say one\n" + line);
    assertThat(String.join(",", Files.readAllLines(folder.resolve("f"))))
        .isEqualToIgnoringWhitespace(lines);
    assertThat(printed()).isEmpty();
  }

  @Test
  void aValueThatWasWrittenCanStillBePrinted(@TempDir Path folder) throws IOException {
    interpreter.session().currentDir(folder);
    run("r = say one\n$r > f; $r\n$r 2> f");
    assertThat(printed()).containsExactly("[one]", "[one]");
  }

  @Test
  void aPipeGetsTheLinesThatWouldBePrinted() throws IOException {
    Function count =
        (session, words) -> new String(Process.Utils.current().in().readAllBytes(), UTF_8).length();
    interpreter.session().put("count", count);
    run("[a b] | count\n'' | count");
    assertThat(printed()).containsExactly("4", "0");
  }

  @Test
  void aSourcedFileIsRunAsIfItWereTyped(@TempDir Path folder) throws Exception {
    interpreter.session().currentDir(folder);
    Files.writeString(folder.resolve("s.gosh"), "say [0.10000000000000000001] > f\n");
    new SourceCommand().source(interpreter.session(), "s.gosh");
    assertThat(folder.resolve("f")).hasContent("[[0.10000000000000000001]]");
  }

  private ExitStatus run(String script) throws IOException {
    return new Script("test", new BufferedReader(new StringReader(script))).run(interpreter);
  }

  private List<String> printed() {
    return out.toString(UTF_8).lines().toList();
  }
}
