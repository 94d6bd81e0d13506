package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.MapFiles;
import crease.model.ParameterBox;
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
import org.junit.jupiter.params.provider.MethodSource;

/** Users' map files, from the command to the verdict. */
class MapFilesTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("crease.distribution"), "examples", "maps");

  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  static List<Path> examples() throws IOException {
    try (var files = Files.list(EXAMPLES)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachExampleIsChaoticAtItsPresets(Path file) throws Exception {
    assertThat(felix.fields("prove --method cells --map '" + file + "'"))
        .containsEntry("verdict", "chaos");
  }

  /** Within an if, a strict inequality stays strict, and at k = 0 that decides the piece. */
  @Test
  void aTheoremSaysWhichInequalitiesOfAFileAllowEquality() {
    String text =
        """
        {"parameters": {"k": "0"},
         "pieces": [{"where": ["%s"], "x": "2*x", "y": "y"}, {"x": "x/2", "y": "y"}]}
        """;
    MapFiles files = felix.service(MapFiles.class);
    assertThat(files.parse("plain", text.formatted("x*x < k")).definition())
        .hasValue(
            "x' = 2*x; y' = y where x*x < k, or else by x' = x/2; y' = y, where < and > in the limits of a piece allow equality");
    assertThat(
            files
                .parse("nested", text.formatted("if(k < 0, 1, -1) >= 0"))
                .definition()
                .orElseThrow())
        .endsWith("except within an 'or', a 'not' or an 'if'");
  }

  @ParameterizedTest
  @CsvSource({"bcnf, tauL=1.3 deltaL=0.2 tauR=-1.4 deltaR=2 mu=3", "lozi, a=1.7 b=0.5"})
  void theTextOfABuiltInFamilyDefinesItsMaps(String name, String words) throws Exception {
    MapFamily family =
        felix.services(MapFamily.class).stream()
            .filter(one -> one.name().equals(name))
            .findFirst()
            .orElseThrow();
    MapFamily typed =
        felix.service(MapFiles.class).parse(name, family.editableText().orElseThrow());
    List<String> values = List.of(words.split(" "));
    for (int x : new int[] {-2, 0, 3}) {
      Point point = Point.of(Rational.of(x), Rational.of(5));
      assertThat(typed.at(ParameterBox.parse(typed, values)).apply(point))
          .isEqualTo(family.at(ParameterBox.parse(family, values)).apply(point));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "saddles.json, u=1.89:1.91 s=0.59:0.61",
    "belykh.json, gamma=1.49:1.51",
    "belykh.json, c=-0.01:0.01"
  })
  void aBoxHasOneTrapEvenIfABorderMoves(String file, String box) throws Exception {
    String report = felix.gogo("prove --map '" + EXAMPLES.resolve(file) + "' " + box).toString();
    assertThat(report).startsWith("chaos: ");
    assertThat(report.replace('\n', ' ')).contains("the same for all these maps");
  }

  @Test
  void aCertificateIsComparedWithTheFileThatIsGiven() throws Exception {
    Path file = EXAMPLES.resolve("belykh.json");
    Path proof = folder.resolve("proof.json");
    Path other = write(Files.readString(file).replace("k*x + c", "k*x + 2*c"));
    felix.gogo("prove --map '%s' c=-0.01:0.01 --certificate '%s'".formatted(file, proof));
    String check = "check '" + proof + "' --map '%s'";
    assertThat(felix.fields(check.formatted(file))).containsEntry("valid", true);
    assertThat(felix.fields(check.formatted(other))).containsEntry("valid", false);
  }

  /** The normal form at (1.35, 0.2, -1.4, 2), with X = 2 x - y + 1 and Y = x + y. */
  @ParameterizedTest
  @CsvSource({
    "2*x - y + 1 <= 0, 2*x - y + 1 >= 0, false",
    "y > 2*x + 1, 7*y < 14*x + 7, true",
    "2*x <= y; 2*x + 1 <= y; 0 <= 1, y - 1 <= 2*x; y - 5 <= 2*x, true"
  })
  void theInducedMapServesAnyCoordinates(String left, String right, boolean swapped)
      throws Exception {
    String l = piece("L", left, "1.35", "0.2");
    String r = piece("R", right, "-1.4", "2");
    Path file = write("{'pieces': [%s, %s]}".formatted(swapped ? r : l, swapped ? l : r));
    Map<String, Object> fields = felix.fields("prove --method induced --map '" + file + "'");
    Map<String, Object> normal =
        felix.fields("prove --method induced tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2");
    assertThat(fields).containsEntry("verdict", "chaos");
    for (String key : List.of("pMin", "pMax", "qMin", "qMax", "exponentBound")) {
      assertThat(fields).containsEntry(key, normal.get(key));
    }
  }

  @Test
  void aFileDoesNotPassForAnInstalledFamily() throws Exception {
    Path file = write("{'name': 'lozi', 'pieces': [{'x': 'x/2', 'y': 'y/2'}]}");
    assertThat(felix.fields("prove --map '" + file + "'")).containsEntry("map", "file:lozi");
  }

  @Test
  void eachRowOfATableIsJudgedAtItsOwnParameters() throws Exception {
    Path points = Files.writeString(folder.resolve("in.csv"), "u\n1.9\n0\n1.95\n");
    Path out = folder.resolve("out.csv");
    felix.gogo(
        "prove --map '%s' --points '%s' --out '%s'"
            .formatted(EXAMPLES.resolve("saddles.json"), points, out));
    assertThat(Files.readAllLines(out))
        .map(line -> line.split(",", -1)[1])
        .containsExactly("verdict", "chaos", "error", "chaos");
  }

  @Test
  void aMissingReaderIsNamed() throws Exception {
    felix.stop("crease.mapfile");
    assertThatThrownBy(() -> felix.gogo("prove --map m.json"))
        .hasMessageContaining("start the bundle crease.mapfile");
  }

  /** Back in the file's plane, x = (X + Y - 1)/3 and y = (2 Y - X + 1)/3. */
  private static String piece(String name, String where, String tau, String delta) {
    String x = "(%s*(2*x - y + 1) + x + y + 1)".formatted(tau);
    String y = "(-%s*(2*x - y + 1))".formatted(delta);
    return "{'name': '%s', 'where': ['%s'], 'x': '(%s + %s - 1)/3', 'y': '(2*%s - %s + 1)/3'}"
        .formatted(name, where.replace(";", "', '"), x, y, y, x);
  }

  private Path write(String json) throws IOException {
    return Files.writeString(folder.resolve("map.json"), json.replace('\'', '"'));
  }
}
