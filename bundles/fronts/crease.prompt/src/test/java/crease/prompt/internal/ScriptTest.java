package crease.prompt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.shell.CommandFailure;
import crease.shell.ExitStatus;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  private ExitStatus run(String script) throws IOException {
    return new Script("test", new BufferedReader(new StringReader(script))).run(interpreter);
  }

  private List<String> printed() {
    return out.toString(StandardCharsets.UTF_8).lines().toList();
  }
}
