package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.shell.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tables, sweeps and coverings by polytopes. The map is two tents that drive a contraction, so its
 * exponents are ln a, ln b and ln 1/2. A tent settles on its fixed point if its slope is below 1,
 * and its orbits escape if the slope is above 2. A second map is a tent that a square bends.
 */
class AnyDimensionJobsTest {
  private static final String TENTS = " --map @tents.map ";
  private static final String BENT = " --map @bent.map ";

  @RegisterExtension final Felix felix = new Felix();

  @TempDir Path folder;

  @BeforeEach
  void writeTheMapAndATable() throws IOException {
    write("tents.map", "x' = 1 - a*abs(x); y' = 1 - b*abs(y); z' = z/2 + x/10\n");
    write("bent.map", "x' = mu - 1.8*abs(x) + max(c, 0)*x^2\n");
    write("in.csv", "a,b\n1.8,1.7\n1.8,0.5\n0.5,0.5\n");
  }

  /** Runs a line in which a word @NAME stands for a file. */
  private Result run(String line) {
    List<String> words =
        Stream.of(line.split(" +"))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toList();
    return (Result) felix.call(words.get(0), words.subList(1, words.size()));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private static void assertBoundsTwoExponents(Map<String, Object> fields, double lesserSlope) {
    assertThat(fields).containsEntry("expanding", 2);
    assertThat(((BigDecimal) fields.get("exponentBound")).doubleValue())
        .isStrictlyBetween(0.0, Math.log(lesserSlope));
  }

  @Test
  void aPointIsProvedAndChecked() {
    assertBoundsTwoExponents(
        run("prove" + TENTS + "a=1.8 b=1.7 --certificate @c.json").fields(), 1.7);

    assertThat(run("check @c.json").fields())
        .containsEntry("proves", "chaos")
        .containsEntry("expanding", 2);
  }

  @Test
  void theTheoremOfAFileCountsTheExponentsThatAllItsCertificatesBound() throws Exception {
    run("prove" + TENTS + "--points @in.csv --out @out.csv --certificate @all.jsonl");
    run("prove --map lozi a=1.7 b=0.5 --certificate @planar.json");
    String hyperchaos = read("all.jsonl").lines().findFirst().orElseThrow() + "\n";
    write("twice.jsonl", hyperchaos + hyperchaos);
    write("mixed.jsonl", hyperchaos + read("planar.json"));

    assertThat(read("out.csv").lines().skip(1))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("1.8,1.7,chaos,").endsWith(",2,crease-points-1"),
            row -> assertThat(row).startsWith("1.8,0.5,chaos,").endsWith(",1,crease-points-1"),
            row -> assertThat(row).startsWith("0.5,0.5,undecided,"));
    assertThat(run("check @twice.jsonl").toString()).contains("hyperchaos");
    for (String name : List.of("all.jsonl", "mixed.jsonl")) {
      Result result = run("check @" + name);
      assertThat(result.fields()).containsEntry("proves", "chaos").containsEntry("expanding", 1);
      assertThat(result.toString()).doesNotContain("hyperchaos");
    }
  }

  @Test
  void aSweepHasTheColumnsOfPolytopesAndResumes() throws Exception {
    run("sweep" + TENTS + "a=1.8 b=0.5:1.7:2 --from 0.1,0.2,0.3 --out @kept");
    run("sweep --resume @kept --out @rows.csv");

    assertThat(read("rows.csv").lines())
        .satisfiesExactly(
            row ->
                assertThat(row)
                    .isEqualTo("a,b,verdict,method,cone,exponentBound,cells,expanding,format"),
            row -> assertThat(row).contains(",chaos,cells,forms,").endsWith(",1,crease-sweep-1"),
            row -> assertThat(row).contains(",chaos,cells,forms,").endsWith(",2,crease-sweep-1"));
  }

  @Test
  void aBoxIsCoveredAndItsIndexCannotOverstateTheExponents() throws Exception {
    assertBoundsTwoExponents(
        run("cover" + TENTS + "a=1.79:1.8 b=1.7 --from 0.1,0.2,0.3 --out @box").fields(), 1.7);
    Map<String, Object> checked = run("check @box").fields();
    assertThat(checked).containsEntry("wholeBox", true);
    assertBoundsTwoExponents(checked, 1.7);

    String index = "box/index/00-000000.txt";
    write(index, read(index).replace(" 2\n", " 3\n"));

    assertThat(run("check @box").fields()).containsEntry("valid", false);
  }

  @Test
  void boxesWhoseOrbitsSettleOrEscapeAreSetAside() throws Exception {
    run("cover" + TENTS + "a=0.4:0.5 b=0.5 --out @settles");
    run("cover" + TENTS + "a=2.5:2.6 b=0.5 --out @escapes");

    assertThat(read("settles/index/00-000000.txt")).endsWith("b periodic\n");
    assertThat(read("escapes/index/00-000000.txt")).endsWith("b divergent\n");
  }

  /** Misiurewicz's theorem holds at these parameters. */
  @Test
  void formsServeThePlaneWhenTheyAreNamed() throws Exception {
    run("sweep --map lozi a=1.7:1.71:2 b=0.2 --cone forms --out @rows.csv");
    run("cover --map lozi a=1.7:1.71 b=0.2 --cone forms --out @box");

    assertThat(read("rows.csv")).contains("\n1.7,0.2,chaos,cells,forms,");
    assertThat(read("box/request.json")).contains("chaos-polytopes/1");
    assertThat(run("check @box").fields()).containsEntry("wholeBox", true);
  }

  /** Where c is 0 the tent is straight, and the strategies of the plane take it. */
  @Test
  void aTableAndASweepMixLinearAndNonlinearPoints() throws Exception {
    write("in.csv", "c\n0\n0.02\n");
    run("prove" + BENT + "mu=1 --points @in.csv --out @table.csv --certificate @all.jsonl");
    run("sweep" + BENT + "mu=1 c=0:0.02:2 --out @kept");
    run("sweep --resume @kept --out @sweep.csv");

    for (String name : List.of("table.csv", "sweep.csv")) {
      assertThat(read(name).lines().skip(1))
          .satisfiesExactly(
              row -> assertThat(row).contains(",chaos,", ",cells,cone-field,"),
              row -> assertThat(row).contains(",chaos,", ",cells,forms,"));
    }
    assertThat(run("check @all.jsonl").fields()).containsEntry("proves", "chaos");
  }

  /** The fixed point on the right has the slope -1.8 + 2 c x, so no bound reaches ln 1.8. */
  @Test
  void aNonlinearBoxIsCovered() {
    run("cover" + BENT + "mu=1 c=0.01:0.02 --out @box");
    Map<String, Object> checked = run("check @box").fields();

    assertThat(checked).containsEntry("wholeBox", true);
    assertThat(((BigDecimal) checked.get("exponentBound")).doubleValue())
        .isStrictlyBetween(0.0, Math.log(1.8));
  }

  @Test
  void jobsArePlanarWhereTheNonlinearTermsVanish() throws Exception {
    run("sweep" + BENT + "mu=1:1.01:2 c=0 --out @rows.csv");
    run("cover" + BENT + "mu=1:1.01 c=0 --out @box");

    assertThat(read("rows.csv")).contains(",stoppedAt,", ",chaos,");
    assertThat(read("box/certificates/00-000000.jsonl")).contains("chaos-certificate/1");
    assertThat(run("check @box").fields()).containsEntry("wholeBox", true);
  }

  /** The certificate of unfold names the closed box, but says nothing of mu = 0. */
  @Test
  void aCoveringCannotBorrowACertificateThatLeavesOutACollision() throws Exception {
    run("unfold" + BENT + "mu=-0.01:0.01 c=0.1 --certificate @side.jsonl");
    run("cover" + BENT + "mu=0:0.01 c=0.1 --resolution 1 --out @box");
    String index = "box/index/00-000000.txt";
    String rate = read("side.jsonl").replaceAll("(?s).*\"rate\":\"([^\"]+).*", "$1");
    write(index, read(index).replace("b open", "b proved " + rate));
    Files.createDirectories(folder.resolve("box/certificates"));
    write("box/certificates/00-000000.jsonl", read("side.jsonl"));

    assertThat(read("side.jsonl")).contains("\"mu\":[\"0\",\"0.01\"]");
    assertThat(run("check @box").fields())
        .containsEntry("valid", false)
        .hasEntrySatisfying(
            "reason", why -> assertThat(why).asString().contains("the index calls for mu=0:0.01"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep a=1.7:1.8:2 b=1.7",
        "cover a=1.7:1.8 b=1.7",
        "prove --points @in.csv",
      })
  void aJobIsRefusedAtItsStartIfNoProofCouldBegin(String job) throws Exception {
    assertThatThrownBy(() -> run(job + TENTS + "--from 0,0 --out @out"))
        .hasMessageContaining("write X,Y,Z");
    felix.stop("crease.polytopes");
    assertThatThrownBy(() -> run(job + TENTS + "--out @out"))
        .hasMessageContaining("crease.polytopes");

    assertThat(folder.toFile().list()).containsOnly("tents.map", "bent.map", "in.csv");
  }

  @Test
  void aCoveringRefusesAConeOfThePlane() {
    assertThatThrownBy(() -> run("cover" + TENTS + "a=1.7:1.8 b=1.7 --cone area --out @out"))
        .hasMessageContaining(
            "--cone area takes only piecewise-linear maps of one or two variables");
  }
}
