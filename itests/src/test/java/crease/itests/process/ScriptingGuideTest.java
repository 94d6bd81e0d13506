package crease.itests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import crease.itests.process.Launch.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Python program of docs/scripting.md. Without Python, the test is skipped. */
class ScriptingGuideTest {
  /**
   * With b = 0.5, the Lozi map's cycle LR attracts until a = 1 + b, and its attractor lasts until
   * 2a + b = 4. The bound is the exponent of LR at a = 1.7, which is ln(1.746888) / 2.
   */
  @Test
  void thePythonProgramReadsJsonAndCsv(@TempDir Path folder) throws Exception {
    boolean hasPython = Launch.run(folder, "command -v python3").status() == 0;
    if (!hasPython) {
      System.err.println("Skipped, as there is no python3: the program of docs/scripting.md");
    }
    assumeTrue(hasPython, "there is no python3 on the path");
    String guide = Files.readString(Launch.ROOT.resolve("docs/scripting.md"));
    String program = guide.substring(guide.indexOf("```python\n") + "```python\n".length());
    Files.writeString(folder.resolve("guide.py"), program.substring(0, program.indexOf("```")));

    Outcome outcome = Launch.run(folder, "python3 guide.py");

    assertThat(outcome.status()).as("%s", outcome).isZero();
    assertThat(outcome.out()).contains("chaos 0.278918", "proved at a = 1.6 1.7\n");
  }
}
