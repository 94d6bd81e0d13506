package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Result;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.proof.ProofOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of figures reach every command that draws, and none of the work behind it. */
class FigureCommandsTest {
  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  /** An analysis that had a {@code --size} and a {@code --data} before figures did. */
  private static final class Sized implements Analysis {
    @Override
    public String name() {
      return "sized";
    }

    @Override
    public String description() {
      return "Tells its options.";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(Option.whole("size", "of a grid", 1, 9), Option.flag("data", "too"), PLOT);
    }

    @Override
    public Result run(Call call) {
      return Result.of(Map.of("given", call.options().names()), () -> "done")
          .withFigure("preimages", () -> new MapStudy(call.problem(), ProofOptions.defaults()));
    }
  }

  /** Runs a line in which @ stands for the folder. */
  private Map<String, Object> run(String line) {
    return felix.run(line.replace("@", folder + "/")).fields();
  }

  @Test
  void anAnalysisKeepsItsOwnNamesAndSeesNoOthers() {
    felix.register(Analysis.class, new Sized());

    assertThat(run("sized --map lozi a=1.7 b=0.5 --size 3 --data --xlabel Across --plot @a.svg"))
        .containsEntry("given", List.of("size", "data", "plot"));
    assertThat(folder.resolve("a.svg")).content().contains("width=\"432pt\"", ">Across<");
  }

  @Test
  void theDataOfAViewAreTheTableOfItsCommand() {
    String map = " --map logistic r=3.9 --from 0.2 --steps 20";

    run("orbit" + map + " --out @out.csv --plot @a.svg --data @a.csv --curve x=1-1/r --size 4x3in");
    run("plot orbit" + map + " --out @b.svg --data @b.csv");

    assertThat(folder.resolve("a.svg")).content().contains("width=\"288pt\"");
    assertThat(folder.resolve("a.csv")).hasSameBinaryContentAs(folder.resolve("out.csv"));
    assertThat(folder.resolve("b.csv")).hasSameBinaryContentAs(folder.resolve("out.csv"));
  }

  @Test
  void aSweepResumesUnderOtherOptionsOfItsFigure() throws IOException {
    String sweep = "sweep --map lozi a=1.6:1.7:2 b=0.1:0.3:3 --method induced --out @kept";
    run(sweep);
    String request = Files.readString(folder.resolve("kept/request.json"));

    run(sweep + " --plot @a.svg --bare --axes b,a --window 0:1,1:2 --curve 2*a+b=4");
    run("sweep --resume @kept --plot @b.svg --size 8x6cm --data @b.csv");

    assertThat(folder.resolve("kept/request.json")).hasContent(request);
    assertThat(folder.resolve("a.svg")).content().doesNotContain("grid points");
    assertThat(Files.readAllLines(folder.resolve("b.csv")))
        .hasSize(7)
        .startsWith("a,b,shade,amount,format")
        .anyMatch(row -> row.startsWith("1.7,0.2,"));
  }

  @Test
  void aCoveringIsVectorsAndItsDataAreItsBoxes() throws IOException {
    run("cover --map lozi a=1.7:1.71 b=0.4:0.41 --out @c --plot @c/a.svg --data @c/a.csv --bare");
    Files.writeString(folder.resolve("line.csv"), "b,a\n0.4,1.7\n0.41,1.71\n");

    run("plot covering @c --out @b.svg --data @b.csv --curve @line.csv");

    assertThat(folder.resolve("b.svg")).content().contains(">line<").doesNotContain("<image");
    assertThat(folder.resolve("b.csv"))
        .hasSameBinaryContentAs(folder.resolve("c/a.csv"))
        .content()
        .startsWith("a_low,a_high,b_low,b_high,claim,rate,period,format\n1.7,1.71,0.4,0.41,chaos,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lyapunov | a=1.7 b=0.5     | --size 8x6cm                          | add --plot FILE
          sweep    | a=1:2:3 b=0.5   | --out @s --bare                       | add --plot FILE
          cover    | a=1:2 b=0:0.5   | --out @c --data @a.csv                | add --plot FILE
          orbit    | a=1.7 b=0.5     | --out @a.csv --plot @a.png --curve y= | two formulas
          orbit    | a=1.7 b=0.5     | --out @a.csv --plot @a.png --data @a.csv | choose two paths
          sweep    | a=1:2:3 b=0:1:3 | --out @s --plot @a.png --curve y=x    | axes are a and b
          sweep    | a=1:2:3 b=0.5   | --out @s --plot @a.png --axes b,a     | cannot be turned
          cover    | a=1:2 b=0:0.5   | --out @c --plot @a.png --axes x,y     | has the axes a,b
          """)
  void aFaultIsRefusedBeforeAnyWork(String command, String map, String options, String message) {
    assertThatThrownBy(() -> run(command + " --map lozi " + map + " " + options))
        .hasMessageContaining(message);
    assertThat(folder).isEmptyDirectory();
  }
}
