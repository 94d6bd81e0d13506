package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** {@code unfold}, and what {@code check} makes of its certificates. */
class UnfoldTest {
  private static final String TENT = "x'=if(x<=1,0.5,-5)*(x-1)+m-2";

  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  /**
   * The collision is at q (1/2 - 1/alpha) / (theta - 1). On the saturated side the multipliers are
   * exp(l1) and exp(l2).
   */
  @Test
  void theConverterIsChaoticFromItsCollisionOn() throws IOException {
    Path file = folder.resolve("converter.jsonl");
    Path picture = folder.resolve("converter.svg");
    Map<String, Object> fields =
        felix
            .run(
                "unfold --map converter omega=5.4:5.406 --certificate "
                    + file
                    + " --plot "
                    + picture)
            .fields();
    assertThat(number(((List<?>) fields.get("at")).get(0)))
        .isCloseTo(35.606 * (0.5 - 1.0 / 70) / 3.2, within(1e-12));
    assertThat(number(map(fields.get("normalForm")).get("deltaL")))
        .isCloseTo(Math.exp(-0.977 - 0.232), within(1e-12));
    assertThat(List.of(summary(fields.get("below")), summary(fields.get("above"))))
        .isEqualTo(List.of("stable 5.4 false", "chaos 5.406 false"));
    assertThat(chains(file)).containsExactly("stable 5.4 false", "chaos 5.406 false");
    assertThat(felix.run("check " + file).fields())
        .containsEntry("proves", "stable")
        .containsKey("rate");
    assertThat(picture).isNotEmptyFile();
  }

  /** The 3-cycle of this skew tent has the multiplier -5/4, and the 4-cycle is not yet born. */
  @Test
  void aShiftedParameterIsProvedForEveryValueOfEachSign() throws IOException {
    Path file = unfold(TENT + " m=2:4");
    assertThat(chains(file)).containsExactly("stable 2 true", "chaos 4 true");
    assertThat(felix.run("check " + file).toString().replace('\n', ' '))
        .contains("has chaos for every m > 3", "fixed point for every m < 3");
  }

  /** With h = x - c this is the normal form, and mu = 5 - c. */
  @Test
  void soIsTheMovingBorderOfAFileOfPieces() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("moved.json"),
            """
        {"name": "moved", "parameters": {"c": "3"}, "pieces": [
         {"name": "L", "where": ["x <= c"], "x": "5 + 0.5*(x - c) + y", "y": "0.2*(c - x)"},
         {"name": "R", "where": ["x >= c"], "x": "5 - 0.5*(x - c) + y", "y": "0.2*(c - x)"}]}""");
    assertThat(chains(unfold(map + " c=0:9"))).containsExactly("stable 0 true", "stable 9 true");
  }

  @Test
  void aFalseClaimOfSimilarityIsInvalid() throws IOException {
    Path file = unfold(TENT + " m=2:4");
    String stable = Files.readAllLines(file).get(0);
    for (String spoilt :
        List.of(
            stable.replace("\"below\"", "\"above\""),
            stable.replace("[\"3\",\"3\"]", "[\"5\",\"5\"]"),
            stable.replace("+m-2", "+m-2+max(0,-9-x)"))) {
      Files.writeString(file, spoilt);
      assertThat(felix.run("check " + file).fields().get("reason"))
          .asString()
          .contains("similarity: ");
    }
  }

  @Test
  void aChainIsBrokenByAGapOrByAnotherMap() throws IOException {
    Path file = unfold("x'=if(x<=0,0.5,-0.5)*x+m+k*x^2 k=1 m=-0.8:0");
    List<String> lines = Files.readAllLines(file);
    assertThat(chains(file)).containsExactly("stable -0.8 false");
    Files.write(file, lines.subList(0, 1));
    List<String> ofFirst = chains(file);
    assertThat(ofFirst).hasSize(1).doesNotContain("stable -0.8 false");
    String other =
        lines.get(1).replace("\"k\":[\"1\",\"1\"]", "\"k\":[\"1.0000001\",\"1.0000001\"]");
    for (String second : List.of(lines.get(2), other)) {
      Files.write(file, List.of(lines.get(0), second));
      assertThat(chains(file)).isEqualTo(ofFirst);
    }
    Files.write(file, lines.subList(1, lines.size()));
    assertThat(felix.run("check " + file).fields())
        .containsEntry("valid", true)
        .doesNotContainKey("chains");
  }

  @Test
  void aMissIsTold() {
    assertThat(felix.run("unfold --map " + TENT + " m=4:5").fields().get("reason"))
        .asString()
        .endsWith("one does at m=3");
    assertThatThrownBy(() -> felix.run("unfold --map lozi a=1.7 b=0.5"))
        .hasMessageContaining("varies one parameter, not 0");
  }

  private Path unfold(String words) {
    Path file = folder.resolve("boxes.jsonl");
    felix.run("unfold --map " + words + " --certificate " + file);
    return file;
  }

  private List<String> chains(Path file) {
    return ((List<?>) felix.run("check " + file).fields().get("chains"))
        .stream().map(UnfoldTest::summary).toList();
  }

  private static String summary(Object side) {
    return Stream.of("verdict", "until", "unbounded")
        .map(map(side)::get)
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  private static Map<?, ?> map(Object field) {
    return (Map<?, ?>) field;
  }

  private static double number(Object field) {
    return ((Number) field).doubleValue();
  }
}
