package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code cycles}, and the reasons that {@code prove} gives. */
class CyclesTest {
  private static final String STABLE = "tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2";

  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  @Test
  void countsTheCyclesOfTheLoziMap() throws Exception {
    assertThat(felix.fields("cycles --map lozi a=1.7 b=0.5 --max-period 12"))
        .containsEntry("counts", List.of(2, 1, 0, 1, 0, 4, 4, 7, 10, 12, 18, 32));
  }

  @Test
  void writesCyclesAndDegenerateWordsAsRows() throws Exception {
    Path out = folder.resolve("cycles.csv");
    felix.gogo(
        "cycles tauL=1 deltaL=0 tauR=-3 deltaR=0 --max-period 1 --exact --out '" + out + "'");

    assertThat(Files.readAllLines(out))
        .containsExactly(
            "word,period,stable,stability,border,extent,multipliers,points,x,y,trace,determinant,format",
            "R,1,false,saddle,clear,,\"[[-3.0, 0.0], [0.0, 0.0]]\",\"[[0.25, 0.0]]\",0.25,0,-3,0,crease-cycles-1",
            "L,1,false,degenerate,,none,\"[[1.0, 0.0], [0.0, 0.0]]\",,,,,,crease-cycles-1");
  }

  /** The logistic map at 4 fixes 0 and 3/4, where its slopes are 4 and -2. */
  @Test
  void saysEverywhereThatTheListOfANonlinearMapMayNotBeComplete() throws Exception {
    Path out = folder.resolve("cycles.csv");
    Path plot = folder.resolve("cycles.svg");
    String line = "cycles --map logistic r=4 --max-period 1";

    assertThat(felix.gogo(line + " --out '%s' --plot '%s'".formatted(out, plot)))
        .asString()
        .contains("At least 2 cycles", "may not be complete", "multipliers are estimates");
    assertThat(felix.fields(line))
        .containsEntry("complete", false)
        .containsEntry("multipliers", "estimate");
    assertThat(Files.readAllLines(out))
        .containsExactly(
            "word,period,stable,stability,border,extent,multipliers,points,doubt,near,complete,format",
            "\"\",1,false,repelling,clear,,\"[[4.0, 0.0]]\",[[0.0]],,,false,crease-cycles-3",
            "\"\",1,false,repelling,clear,,\"[[-2.0, 0.0]]\",[[0.75]],,,false,crease-cycles-3");
    assertThat(plot).content().contains("some may be missing");
  }

  @ParameterizedTest
  @CsvSource({
    "mu=1:2 --max-period 3, is a range",
    "--max-period 1000000, from 1 to 100",
    "--max-period 3 --out a.png --plot a.png, choose two paths"
  })
  void refusesBadInput(String words, String message) {
    assertThatThrownBy(() -> felix.gogo("cycles " + STABLE + " " + words))
        .hasMessageContaining(message);
  }

  @Test
  void proveShowsTheStableCycleBesideTheFailingWords() throws Exception {
    String line = "prove --method induced " + STABLE;

    assertThat(felix.fields(line)).containsEntry("stoppedAt", 3).containsKey("stableCycles");
    assertThat(felix.fields(line).get("reason")).asString().contains("(3,2)", "(proved)", "LLLRR");
    assertThat(felix.gogo(line)).asString().contains("Proved: a stable cycle of period 5 exists");
  }

  @Test
  void aBoxIsExplainedAtItsCentre() throws Exception {
    assertThat(felix.fields("prove mu=1:2 " + STABLE).get("reason"))
        .asString()
        .contains("at the centre of the box, a stable cycle of period 5");
  }

  @Test
  void aTableGivesReasonsToo() throws Exception {
    Path in = Files.writeString(folder.resolve("in.csv"), "tauL,tauR\n1.35,-0.7\n3,-3\n");
    Path out = folder.resolve("out.csv");
    felix.gogo("prove deltaL=0.2 deltaR=2 --points '%s' --out '%s'".formatted(in, out));

    assertThat(Files.readAllLines(out).get(1)).contains("LLLRR");
    assertThat(Files.readAllLines(out).get(2)).contains("escapes (estimate)");
  }

  /**
   * The logistic map has a stable cycle of period 2 from r = 3, and of period 4 from 1 + sqrt(6).
   */
  @Test
  void aTableNamesTheStableCyclesOfANonlinearMap() throws Exception {
    Path in = Files.writeString(folder.resolve("in.csv"), "r\n3.2\n3.5\n");
    Path out = folder.resolve("out.csv");
    felix.gogo("prove --map logistic --points '%s' --out '%s'".formatted(in, out));

    assertThat(Files.readAllLines(out).get(1)).contains("stable cycle of period 2 exists (proved)");
    assertThat(Files.readAllLines(out).get(2)).contains("stable cycle of period 4 exists (proved)");
  }

  @Test
  void proveDoesWithoutExplainers() throws Exception {
    felix.stop("crease.reasons");

    assertThat(felix.fields("prove " + STABLE))
        .containsEntry("verdict", "undecided")
        .doesNotContainKey("stableCycles");
  }

  @Test
  void thePortraitDrawsTheCycleAsProved() throws Exception {
    Path out = folder.resolve("portrait.svg");
    felix.gogo("plot portrait " + STABLE + " --out '" + out + "'");

    assertThat(Files.readString(out).replaceAll("<[^>]*>|\\s", ""))
        .contains("stablecycleofperiod5(proved)")
        .doesNotContain("period5(estimate)");
  }
}
