package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever field one outcome of a command has, its other outcomes can be asked for. */
class KnownFieldsTest {
  private static final String CHAOS = " tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2";
  private static final String TIE = " tauL=1.35 deltaL=0.2 tauR=-2 deltaR=2";
  private static final String STEP_3 = " tauL=2.25 deltaL=0.25 tauR=1.1 deltaR=1.1";
  private static final String LOZI = " --map lozi a=1.7 b=0.5";
  private static final String CYCLE = " --map lozi a=0.9 b=0.5";
  private static final String ESCAPE = " --map lozi a=3 b=0.5";

  @RegisterExtension final Felix felix = new Felix();

  static Stream<List<String>> outcomes() {
    return Stream.of(
        lines(
            "prove",
            " --method induced" + CHAOS,
            " --method induced" + TIE,
            " --method cells" + LOZI,
            " --method induced" + CYCLE,
            " --method induced" + ESCAPE),
        lines("lyapunov --steps 1000", LOZI, ESCAPE),
        lines("orbit --steps 1000", LOZI, ESCAPE),
        lines("diagram --map lozi b=0.5", " a=0.8:0.9:2", " a=1.6:1.7:2", " a=3:4:2"),
        lines("basins --cells 8", LOZI, CYCLE),
        lines("cycles --max-period 2", LOZI, LOZI + " --exact", " --map converter --exact"),
        lines(
            "unfold deltaL=0.2 deltaR=0.2 tauR=-1.8",
            " tauL=0.5 mu=-1:1",
            " tauL=3 mu=-1:1",
            " tauL=0.5 mu=1:2"),
        lines("entropy --gap 0.1", LOZI, ESCAPE),
        lines("omega", CHAOS, TIE),
        lines("cone", CHAOS, TIE, STEP_3),
        lines("induce" + CHAOS, " --from -0.5,-1", " --from 1,1"),
        lines("preimages" + CHAOS, "", " --at -0.5,-1"),
        lines("word" + CHAOS, " --p 3 --q 2 --theta 1", " --p 0 --q 1"));
  }

  @ParameterizedTest
  @MethodSource("outcomes")
  void eachOutcomeKnowsTheFieldsOfTheOthers(List<String> lines) {
    assertKnowEachOther(lines.stream().map(felix::run).toList());
  }

  @Test
  void soDoTheChecksOfAFile(@TempDir Path folder) throws IOException {
    Path good = folder.resolve("good.json");
    Result proof = felix.run("prove" + LOZI + " --certificate " + good);
    String text = Files.readString(good).replaceFirst("\"rate\":\"[^\"]*\"", "\"rate\":\"9\"");
    Path bad = Files.writeString(folder.resolve("bad.json"), text);

    assertKnowEachOther(List.of(proof, felix.run("prove --method induced" + CYCLE)));
    assertKnowEachOther(List.of(felix.run("check " + good), felix.run("check " + bad)));
  }

  @Test
  void soDoTheChecksOfAFolder(@TempDir Path folder) throws IOException {
    felix.run("cover --map lozi a=1.7:1.701 b=0.5 --out " + folder);
    Result valid = felix.run("check " + folder);
    Files.writeString(folder.resolve("covering.json"), "{}");

    assertKnowEachOther(List.of(valid, felix.run("check " + folder)));
  }

  @Test
  void anItemOfAListAnswersToItsFieldsAndIsStillAMap() throws Exception {
    String slice = "s = ((diagram --map lozi a=1.6:1.7:2 b=0.5) slices 0); ";
    assertThat(felix.gogo(slice + "[($s value) ($s period) ($s get value) ($s containsKey x)]"))
        .isEqualTo(List.of("1.6", "", "1.6", false));
    assertThatThrownBy(() -> felix.gogo(slice + "$s perod"))
        .hasMessageContaining("did you mean period?");
  }

  private static void assertKnowEachOther(List<Result> results) {
    List<List<Object>> paths =
        results.stream().flatMap(result -> paths(List.of(), result.fields())).distinct().toList();
    List<Object> answers =
        results.stream()
            .flatMap(result -> paths.stream().map(path -> result._main(path.toArray())))
            .toList();
    assertThat(answers).as("the outcomes differ in their fields").contains("");
  }

  /** The words that lead to each field, by way of the first item of any list of maps. */
  private static Stream<List<Object>> paths(List<Object> start, Object value) {
    if (value instanceof Map<?, ?> map && !start.contains("parameters")) {
      return map.entrySet().stream()
          .flatMap(field -> paths(with(start, field.getKey()), field.getValue()));
    }
    return value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map
        ? paths(with(start, 0), list.get(0))
        : Stream.of(start);
  }

  private static List<Object> with(List<Object> start, Object word) {
    List<Object> path = new ArrayList<>(start);
    path.add(word);
    return path;
  }

  private static List<String> lines(String command, String... endings) {
    return Stream.of(endings).map(ending -> command + ending).toList();
  }
}
