package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command {@code lyapunov}, and the measures that rest on it. */
class ExponentsTest {
  private static final String TENT = "tauL=1.5 deltaL=0 tauR=-1.5 deltaR=0";
  private static final String ESCAPE = "tauL=3 deltaL=0.2 tauR=-3 deltaR=2";

  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 1", "7, 7", "1e6, 1000000"})
  void minusInfinityIsAStringInJson(String typed, long steps) throws Exception {
    assertThat(felix.gogo("lyapunov " + TENT + " --json --steps " + typed).toString())
        .containsPattern("\\[\\s*0\\.405465108\\d*,\\s*\"-Infinity\"\\s*]")
        .contains("\"steps\": " + steps + ",");
  }

  @Test
  void anEscapeHasNoNumbersAndEveryReportSaysEstimate() throws Exception {
    assertThat(felix.fields("lyapunov " + ESCAPE))
        .containsEntry("status", "diverged")
        .doesNotContainKeys("exponents", "standardError");
    assertThat(felix.gogo("lyapunov " + ESCAPE).toString()).contains("estimate");
    assertThat(felix.gogo("lyapunov " + TENT).toString()).contains("estimate");
  }

  @ParameterizedTest
  @ValueSource(strings = {ESCAPE, TENT + " --steps 1", TENT + " --steps 500"})
  void convergenceIsAlwaysDrawn(String words) throws Exception {
    Path picture = folder.resolve("steps.svg");
    felix.gogo("lyapunov " + words + " --plot '" + picture + "'");
    assertThat(picture).content().contains("<svg");
  }

  @Test
  void aSweepAndTheLastRowOfConvergenceAreWhatTheCommandGives() throws Exception {
    Path stages = folder.resolve("stages.csv");
    Path grid = folder.resolve("grid.csv");
    String rest = " --map lozi b=0.5 --steps 777 --from 0.1,0 --out '%s'";
    Map<String, Object> alone = felix.fields("lyapunov a=1.7" + rest.formatted(stages));
    felix.gogo("sweep a=1.6:1.7:41 --measure lyapunov" + rest.formatted(grid));
    double exponent = (Double) ((List<?>) alone.get("exponents")).get(0);
    assertThat(lastCell(stages, "steps")).isEqualTo(777);
    assertThat(lastCell(stages, "exponent1")).isEqualTo(exponent);
    assertThat(lastCell(grid, "exponent1")).isCloseTo(exponent, within(1e-14));
  }

  @Test
  void formulasOfAnyDimensionHaveTheirSpectrumInATableAndASweep() throws Exception {
    Path stages = folder.resolve("stages.csv");
    Path grid = folder.resolve("grid.csv");
    String rest =
        " --map \"x[n+1] = mod(a*x, 1); y' = y/3; z' = z/9\" --steps 100 --from pi/4,0,0 --out '%s'";
    Map<String, Object> alone = felix.fields("lyapunov a=3" + rest.formatted(stages));
    felix.gogo("sweep a=2.5:3:2 --measure lyapunov" + rest.formatted(grid));
    assertThat((Double) alone.get("dimension")).isCloseTo(2, within(1e-9));
    assertThat(lastCell(stages, "exponent3")).isCloseTo(-Math.log(9), within(1e-9));
    assertThat(lastCell(grid, "exponent3")).isCloseTo(-Math.log(9), within(1e-9));
  }

  /** The paper's three sample points. */
  @Test
  void regimesCarryTheVerdictsOfAMethod() throws Exception {
    Path grid = folder.resolve("grid.csv");
    felix.gogo(
        "sweep tauL=1.35 deltaL=0.2 tauR=-1.4:0:3 deltaR=2 --measure regime --method induced"
            + " --out '%s' --plot '%s'".formatted(grid, folder.resolve("grid.png")));
    List<String> rows = Files.readAllLines(grid);
    assertThat(rows.get(1)).contains(",positive-exponent,,", ",chaos,");
    assertThat(rows.get(2)).contains(",stable-cycle,5,", ",undecided,");
    assertThat(rows.get(3)).contains(",positive-exponent,,", ",chaos,");
  }

  @ParameterizedTest
  @CsvSource({
    "--steps 0, --steps must be a whole number from 1",
    "--steps 2.5, --steps must be a whole number from 1",
    "--transient -1, --transient must be a whole number from 0",
    "--out steps.png, --plot draws a picture",
    "--from 1, which has 2 variables",
    "mu=1:2, is a range"
  })
  void badInputIsNamed(String words, String message) {
    assertThatThrownBy(() -> felix.gogo("lyapunov " + TENT + " " + words))
        .hasMessageContaining(message);
  }

  private static double lastCell(Path table, String column) throws Exception {
    List<String> rows = Files.readAllLines(table);
    int index = List.of(rows.get(0).split(",", -1)).indexOf(column);
    return Double.parseDouble(rows.get(rows.size() - 1).split(",", -1)[index]);
  }
}
