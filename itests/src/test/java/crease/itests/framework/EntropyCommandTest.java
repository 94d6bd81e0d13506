package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.junit.jupiter.params.provider.ValueSource;

/** {@code entropy} as a command, a measure, a view and a claim, and {@code check} of its files. */
class EntropyCommandTest {
  private static final String LOWER = "entropyLower";
  private static final String UPPER = "entropyUpper";
  private static final String LOZI = "--map lozi a=1.7 b=0.5";
  private static final String SADDLE = "--map lozi a=3 b=0.2";
  private static final String TENT = "--map x'=1-a*abs(x)";

  @RegisterExtension final Felix felix = new Felix();
  @TempDir private Path folder;

  /** The entropy of this map is from 0.4999 to 0.5006. */
  @Test
  void checkConfirmsBothBoundsAndRefusesBetterOnes() throws IOException {
    Path file = folder.resolve("lozi.json");
    Map<String, Object> found = fields("entropy " + LOZI + " --certificate " + file);

    assertThat(number(found, LOWER)).isBetween(0.49, 0.5006);
    assertThat(number(found, UPPER)).isBetween(0.4999, 0.51);
    assertThat(found).containsEntry("withinGap", true);
    assertThat(fields("check " + file))
        .containsEntry("proves", "entropy")
        .containsEntry(LOWER, found.get(LOWER))
        .containsEntry(UPPER, found.get(UPPER));
    String text = Files.readString(file);
    for (String spoilt :
        List.of(
            text.replaceFirst("(\"lower\":\\{\"rate\":)\"[^\"]*\"", "$1\"1.66\""),
            text.replaceFirst("(\"upper\":\\{\"rate\":)\"[^\"]*\"", "$1\"1.64\""),
            text.replace("[\"1.7\",\"1.7\"]", "[\"1.6\",\"1.7\"]"))) {
      assertThat(fields("check " + Files.writeString(file, spoilt))).containsEntry("valid", false);
    }
  }

  /** The upper bound of the weaker map is not true of the other. */
  @Test
  void aFileOfManyHasOnlyTheLeastLowerBound() throws IOException {
    Path weak = folder.resolve("weak.json");
    Path strong = folder.resolve("strong.json");
    Map<String, Object> found = fields("entropy " + TENT + " a=1.3 --certificate " + weak);
    felix.run("entropy " + TENT + " a=1.9 --certificate " + strong);
    Files.writeString(weak, Files.readString(weak) + Files.readString(strong));

    assertThat(fields("check " + weak))
        .containsEntry(LOWER, found.get(LOWER))
        .doesNotContainKey(UPPER);
  }

  /** With the limit from the left on x = 0, this map would have the entropy ln 2. */
  @Test
  void anUpperBoundAloneIsForTheFormulasAsWrittenAndShowsNoChaos() {
    Path file = folder.resolve("upper.json");
    felix.run(
        "entropy --map x'=if(x<0,-x,5);y'=1-2*abs(y) --within -1:1,-1:1 --certificate " + file);

    assertThat(felix.run("check " + file).toString().replace('\n', ' '))
        .contains("follows the formulas as written", "0 <= h <= 0.", "not shown to be above 0");
  }

  /** The attractor of the middle map lies within -0.25 and 1, and that of the last reaches -1. */
  @Test
  void theRegionOfABoxHoldsTheAttractorsOfItsCorners() {
    assertThat(number(fields("entropy " + TENT + " a=0.5:2 --gap 0.5"), UPPER))
        .isGreaterThan(Math.log(2));
  }

  @Test
  void aSaddleHasAnUpperBoundWithinAGivenRegion() {
    assertThat(fields("entropy " + SADDLE)).doesNotContainKey(UPPER).containsKey("reason");
    assertThat(number(fields("entropy " + SADDLE + " --within -2:2,-1:1"), UPPER))
        .isBetween(Math.log(2), 0.7);
  }

  /** The attractor has ln 1.2, and beside it lies a saddle with ln 2. */
  @Test
  void theReportWarnsOfCyclesOutsideTheRegion() {
    String map = "--map x'=if(x<3,1-1.2*abs(x),7-3*abs(x-6))";

    assertThat(felix.run("entropy " + map).toString().replace('\n', ' '))
        .contains("may have more entropy");
    assertThat(number(fields("entropy " + map + " --within -1:8"), LOWER))
        .isBetween(0.68, Math.log(2));
  }

  @Test
  void aSweepHasBothBoundsAtEachPoint() throws IOException {
    Path table = folder.resolve("tents.csv");
    felix.run("sweep " + TENT + " a=1.5:1.9:2 --measure entropy --gap 0.02 --out " + table);
    List<List<String>> rows =
        Files.readAllLines(table).stream().map(row -> List.of(row.split(","))).toList();

    assertThat(rows).hasSize(3);
    for (List<String> row : rows.subList(1, 3)) {
      assertThat(Math.log(Double.parseDouble(row.get(rows.get(0).indexOf("a")))))
          .isBetween(
              Double.parseDouble(row.get(rows.get(0).indexOf(LOWER))),
              Double.parseDouble(row.get(rows.get(0).indexOf(UPPER))));
    }
  }

  @Test
  void aCoveringProvesItPositiveOnABox() {
    Path boxes = folder.resolve("boxes");

    assertThat(fields("cover --claim entropy --map lozi a=2.5:3 b=0.1:0.2 --out " + boxes))
        .containsEntry("wholeBox", true);
    assertThat(fields("check " + boxes)).containsEntry("proves", "entropy");
  }

  @ParameterizedTest
  @ValueSource(strings = {LOZI, TENT + " a=1.5", TENT + " a=0.5"})
  void theViewShowsTheRegion(String map) throws IOException {
    Path picture = folder.resolve("entropy.svg");
    felix.run("plot entropy " + map + " --gap 0.1 --out " + picture);

    assertThat(Files.readString(picture)).contains("Topological entropy", "region");
  }

  @Test
  void anUndecidedProofOfWhatLooksChaoticPointsHere() {
    assertThat(felix.run("prove --map henon").toString()).contains("'entropy'");
    assertThat(felix.run("prove --map lozi a=0.9 b=0.5").toString()).doesNotContain("entropy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "--gap 0 @ at least",
        "--within -1:1 @ one range for each variable",
        "--within 1:1,0:1 @ needs a width",
        "--within -1e300:1e300,-1:1 @ too large",
        "--from 1 @ write X,Y"
      })
  void badInputIsNamed(String words, String cause) {
    assertThatThrownBy(() -> felix.run("entropy " + LOZI + " " + words))
        .hasMessageContaining(cause);
  }

  private Map<String, Object> fields(String line) {
    return felix.run(line).fields();
  }

  private static double number(Map<String, Object> fields, String name) {
    return ((Number) fields.get(name)).doubleValue();
  }
}
