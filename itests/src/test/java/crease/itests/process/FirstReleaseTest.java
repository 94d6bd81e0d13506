package crease.itests.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the first release wrote still opens, and what was built against it still runs. All that lies
 * in {@code first-release} was made by that release. It knew no condition 5, and so proved the
 * normal form of {@link #FOLD} chaotic at mu = 0, where every orbit tends to the origin.
 */
class FirstReleaseTest {
  private static final String FOLD = " tauL=1.7 deltaL=1.12 tauR=-1 deltaR=-1.12";

  @TempDir Path folder;

  @BeforeEach
  void copyWhatWasStored() throws Exception {
    run("cp -R \"$CREASE_ROOT\"/itests/src/test/resources/first-release/* .");
  }

  private Launch.Outcome run(String line) throws Exception {
    Launch.Outcome outcome = Launch.run(folder, line);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome;
  }

  @Test
  void aCertificateIsValidForTheExponentAlone() throws Exception {
    assertThat(run("crease check collapse.json").out())
        .startsWith("valid: 1 certificate, but only the exponent is shown, not chaos")
        .doesNotContain("f has sensitive");
    assertThat(run("crease check collapse.json --json").json().get("proves").getAsString())
        .isEqualTo("exponent");
  }

  @Test
  void aCoveringLosesItsFalseBoxUntilItIsTakenUpAgain() throws Exception {
    JsonObject before = run("crease check covering --json").json();
    assertThat(before.get("proves").getAsString()).isEqualTo("exponent");
    assertThat(before.get("certificates").getAsInt()).isOne();
    assertThat(before.get("provedShare").getAsString()).isEqualTo("0");
    assertThat(
            run("crease plot covering covering --out c.svg && sed 's/<[^>]*>//g' c.svg | tr -d ' \\n'")
                .out())
        .contains("0%ofthewholeisproved,in0boxes");

    run("crease cover" + FOLD + " mu=0:1 --resolution 0.25 --out covering");

    JsonObject after = run("crease check covering --json").json();
    assertThat(after.get("proves").getAsString()).isEqualTo("chaos");
    assertThat(after.get("provedShare").getAsString()).isEqualTo("0.75");
  }

  @Test
  void aSweepOfProofsLosesItsFalseVerdict() throws Exception {
    assertThat(run("crease sweep --resume proof-sweep --json").json().get("counts").toString())
        .contains("\"chaos\":1,\"undecided\":1");
  }

  @Test
  void aSweepOfRegimesGainsTheNewClasses() throws Exception {
    String command = "crease sweep tauL=0.7 deltaL=0.3 tauR=-1.8:3:2 deltaR=1.4 --measure regime";

    assertThat(run(command + " --out regime-sweep --json").json().get("counts").toString())
        .contains("\"cycle-and-positive-exponent\":1");
  }

  @Test
  void aSweepOfExponentsKeepsItsTilesAndItsStart() throws Exception {
    Path tile = folder.resolve("lyapunov-sweep/tiles/0/0.tile");
    byte[] stored = Files.readAllBytes(tile);

    run("crease sweep --map lozi a=1.5:1.7:2 b=0.5 --measure lyapunov --out lyapunov-sweep");
    run("crease sweep --resume lyapunov-sweep --out table.csv");

    assertThat(tile).hasBinaryContent(stored);
    assertThat(folder.resolve("table.csv")).content().contains("1.7,0.5,bounded,0.469076521489624");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "certificates/point.json",
        "certificates/box.json",
        "certificates/table.jsonl",
        "certificates/belykh.json --map maps/belykh.json",
        "lozi-covering"
      })
  void whatItProvedIsStillProved(String words) throws Exception {
    JsonObject result = run("crease check --json " + words).json();
    assertThat(result.get("proves").getAsString()).isEqualTo("chaos");
    assertThat(result.get("familyChecked").getAsBoolean()).isTrue();
  }

  @Test
  void itsCoveringIsContinuedIntoAnAtlasAsItStands() throws Exception {
    Path certificates = folder.resolve("lozi-covering/certificates/00-000000.jsonl");
    byte[] stored = Files.readAllBytes(certificates);
    assertThat(
            run("crease cover --map lozi a=1.6:1.7 b=0.2:0.3 --resolution 0.05 --out lozi-covering"
                    + " --claim chaos,stable")
                .out())
        .startsWith("proved chaos: the whole box");
    assertThat(certificates).hasBinaryContent(stored);
  }

  @ParameterizedTest
  @ValueSource(strings = {"belykh", "bent-lozi", "saddles", "slanted"})
  void itsMapFilesGiveTheSameMapsAsTodaysExamples(String name) throws Exception {
    String iterate = "crease iterate --from 1/7,1/9 --steps 6 --json --map ";
    assertThat(run(iterate + "maps/" + name + ".json").out())
        .contains("orbit")
        .isEqualTo(run(iterate + "\"$CREASE_ROOT\"/runtime/examples/maps/" + name + ".json").out());
  }

  /**
   * It was interrupted after 3 tiles of 19. Misiurewicz's theorem covers most of the grid, and the
   * release proved all.
   */
  @Test
  void itsHalfFinishedSweepIsResumedByTheSameCommand() throws Exception {
    run(
        "crease sweep --map lozi a=1.5:1.7:30 b=0.1:0.3:10 --max-cells 300 --from 0.1,0 --out half.csv");
    assertThat(folder.resolve("half.csv.work")).doesNotExist();
    assertThat(Files.readAllLines(folder.resolve("half.csv")))
        .contains("1.5,0.1,chaos,cells,cone-field,0.357725855,,,,,,,,,3,1.5,0.1,crease-sweep-1")
        .filteredOn(row -> row.contains(",chaos,"))
        .hasSize(300);
  }

  @Test
  void itsSweepIsNotResumedUnderAnotherValueOfALaterOption() throws Exception {
    Launch.Outcome outcome =
        Launch.run(folder, "crease sweep" + FOLD + " mu=0:1:2 --max-effort 7 --out proof-sweep");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("holds the work of another request");
  }

  @Test
  void itsExamplePlugInAddsAFamilyAStrategyWithABudgetAndAView() throws Exception {
    deploy("duffing.jar");
    String map = " --map duffing a=2 b=0.2";
    // The slopes are ±2, so the cone |y| <= s|x| is kept if 0.2 / (2 - s) < s: from s = 0.1056.
    assertThat(run("crease prove --cone horizontal --max-slopes 5" + map).out())
        .contains("|y| <= 0.2 |x|");
    assertThat(run("crease plot series --out s.svg" + map).err()).isEmpty();
    assertThat(folder.resolve("s.svg")).content().contains("Two orbits");
  }

  @Test
  void aRawGogoCommandRunsFromTheLauncherAndAtThePrompt() throws Exception {
    deploy("twice.jar");
    assertThat(Launch.run(folder, "crease twice -1/3"))
        .isEqualTo(new Launch.Outcome(1, "twice that is -2/3\n", ""));
    assertThat(Launch.run(folder, "crease twice"))
        .isEqualTo(new Launch.Outcome(2, "", "crease: give one number\n"));
    assertThat(run("echo 'echo ((twice 1/8) value)' | crease shell").out()).isEqualTo("0.25\n");
  }

  private void deploy(String jar) throws Exception {
    run("mkdir -p .crease/deploy && cp plug-ins/" + jar + " .crease/deploy");
  }
}
