package crease.itests.process;

import static crease.itests.process.Launch.POINT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import crease.itests.process.Launch.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/**
 * Each part of the product that leans on the JDK works, and prints no warning. The property {@code
 * crease.smoke.jdk} names a JDK to use in place of the build's.
 */
@Isolated("Another JDK writes its class archive into the distribution, which other tests copy")
class SmokeTest {
  private static final String BUILD_JDK = System.getProperty("java.home");
  private static final String JDK = System.getProperty("crease.smoke.jdk", BUILD_JDK);
  private static final String ON_JDK = "set -e; export JAVA_HOME='" + JDK + "'\n";

  @TempDir Path folder;

  @Test
  void theChosenJdkRunsTheProduct() throws Exception {
    Outcome outcome =
        Launch.run(folder, ON_JDK + "CREASE_JAVA_OPTS=-XshowSettings:properties crease --version");
    String home =
        outcome.err().lines().filter(line -> line.contains("java.home")).findAny().orElseThrow();
    assertThat(Path.of(home.split(" = ", 2)[1]).toRealPath()).startsWith(Path.of(JDK).toRealPath());
  }

  @Test
  void twoJdksTakeTurnsAndCheckEachOthersCertificates() throws Exception {
    String output =
        quietly(
            """
            crease prove POINT --certificate chosen.json
            JAVA_HOME='BUILD' crease check chosen.json
            JAVA_HOME='BUILD' crease prove --map lozi a=1.7 b=0.5 --certificate build.json
            crease check build.json
            """
                .replace("POINT", POINT)
                .replace("BUILD", BUILD_JDK));
    assertThat(output).containsSubsequence("chaos: bcnf", "valid: 1", "chaos: lozi", "valid: 1");
  }

  @Test
  void aScriptSweepsAndDraws() throws Exception {
    quietly(
        """
        crease shell <<END
        sweep --map lozi a=1.7:1.8:2 b=0.1:0.2:2 --out sweep.csv --plot sweep.png
        plot angles POINT --out angles.svg
        plot portrait POINT --out portrait.pdf
        END
        """
            .replace("POINT", POINT));
    assertThat(folder.resolve("sweep.csv")).content().hasLineCount(5).contains("chaos");
    assertThat(folder.resolve("sweep.png")).isNotEmptyFile();
    assertThat(folder.resolve("angles.svg")).content().contains("<svg");
    assertThat(folder.resolve("portrait.pdf")).isNotEmptyFile();
  }

  /** The test of the lanes shows that this loop, once it has been linked, takes over. */
  @Test
  void aSweepOfExponentsLinksItsLoopInRegisters() throws Exception {
    quietly(
        """
        export CREASE_JAVA_OPTS='-Dcrease.registers.after=0 -Xlog:class+load:file=classes.log'
        crease sweep tauL=1:1.3:4 tauR=-3:-1.2:16 deltaL=0.2 deltaR=2 --measure lyapunov --steps 2000
        """);
    assertThat(folder.resolve("classes.log"))
        .content()
        .containsSubsequence("jdk.incubator.vector.DoubleVector ", "ClassBuilder$Compiled ");
  }

  /** Linux's {@code script} gives the prompt a terminal. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void thePromptCompletesAWordOnATerminal() throws Exception {
    String line = ON_JDK + "TERM=xterm script -qec 'stty cols 100 rows 40; crease shell' /dev/null";
    try (Launch launch = new Launch(folder, line, true)) {
      awaitOutput(launch, "crease>");
      launch.type("prove --meth\tinduced" + POINT);
      awaitOutput(launch, "Step 5");
      launch.type("exit");
      Outcome outcome = launch.finish();
      assertThat(outcome.out()).doesNotContain("WARNING", "Exception");
      assertThat(outcome.status()).isZero();
    }
  }

  @Test
  void theWindowOpens() throws Exception {
    String display = System.getenv("DISPLAY");
    assumeTrue(display != null, "there is no display");
    String script = "printf 'gui\\nselect tauR=-0.7\\n' | DISPLAY='" + display + "' crease shell";
    assertThat(quietly(script)).contains("tauR=-0.7");
  }

  private String quietly(String script) throws IOException, InterruptedException {
    Outcome outcome = Launch.run(folder, ON_JDK + script);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).doesNotContainIgnoringCase("warning");
    assertThat(outcome.status()).isZero();
    return outcome.out();
  }

  private static void awaitOutput(Launch launch, String text) {
    await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(() -> assertThat(launch.soFar().out()).contains(text));
  }
}
