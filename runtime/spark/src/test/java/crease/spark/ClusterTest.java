package crease.spark;

import static crease.spark.Contents.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the same commands locally and on two executor processes, and compares what they leave. One
 * script holds them all, so Spark starts once.
 */
class ClusterTest {
  private static final String SWEEP =
      "sweep tauL=0:2:60 tauR=-3:3:70 deltaL=0.2 deltaR=2 --method induced";
  private static final String COVER = "cover tauL=1:1.6 tauR=-2:-1 deltaL=0.2 deltaR=2";
  private static final String COARSE = COVER + " --resolution 0.3";
  private static final String FINE = COVER + " --resolution 0.04";
  private static final String FIRST_INDEX = "index/00-000000.txt";
  private static final String FIRST_TILE = "tiles/0/0.tile";
  private static final String SECOND_TILE = "tiles/0/1.tile";
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

  /** On Spark, a folder that follows @ is reached by URI. */
  private static final String[] COMMANDS = {
    SWEEP + " --out @swept",
    SWEEP + " --out table.csv --plot picture.png",
    "sweep --map duffing a=1.9:2:3 b=0.1:0.2:2 --out plug-in-swept",
    "cover --map duffing a=1.99:2.01 b=0.19:0.21 --resolution 0.01 --out plug-in-covered",
    "check plug-in-covered",
    "prove --map bent-lozi.json --points points.csv --out proved.csv --certificate proved.jsonl --work @w",
    "prove --map duffing --points points.csv --out plug-in-proved.csv",
    "sweep --map bent-lozi.json a=1.6:1.8:5 b=0.2:0.3:4 --measure lyapunov --out map-file-swept",
    "sweep --map \"x' = a - y^2 - b*z; y' = x; z' = y\" a=1:1.7:4 b=pi/30 --measure regime --out typed-swept",
    "cover --map shift.map c=0.1:0.2 --resolution 0.05 --out text-covered",
    "prove --map tents.map --points points.csv --out tents.csv --certificate tents.jsonl --work @t",
    "sweep --map tents.map a=1.7:1.8:2 b=0.5 --out tents-swept",
    "cover --map tents.map a=1.7:1.8 b=0.5 --out @tents-covered",
    "check @tents-covered",
    "prove --map curved.map --points points.csv --out curved.csv --certificate curved.jsonl --work @c",
    "sweep --map curved.map a=1.7:1.8:2 b=0.2 --out curved-swept",
    "cover --map curved.map a=1.7:1.71 b=0.2 --out @curved-covered",
    "check @curved-covered",
    "cover --map lozi a=1.1:1.6 b=0.2:0.3 --where \"a + b < 1.8\" --claim chaos,stable --resolution 0.07 --out @atlas",
    "check @atlas",
    FINE + " --out @covered",
    "check @covered",
    "plot covering @covered --out covered.svg",
    FINE + " --out @coarse-locally",
    "sweep --resume @half-swept",
    COARSE + " --out @coarse-on-spark",
    SWEEP + " --out @swept-on-spark"
  };

  @TempDir static Path root;
  private static Path local;
  private static Path spark;
  private static String localOut;
  private static String sparkOut;

  @BeforeAll
  static void runBoth() throws Exception {
    ExamplePlugIn.deployIn(root.resolve("user"), Files.createDirectory(root.resolve("plugin")));
    local = Files.createDirectory(root.resolve("local"));
    spark = root.resolve("spark");
    beginLocally();
    localOut = CreaseProcess.locally(local, script("", COMMANDS)).finish(0);
    sparkOut = CreaseProcess.onSpark(spark, script(CreaseProcess.MOUNT, COMMANDS)).finish(0);
  }

  /**
   * Gives both sides three map files, a table, a coarse covering, and a sweep that lacks a tile.
   */
  private static void beginLocally() throws Exception {
    String begin = script("", COARSE + " --out coarse-locally", SWEEP + " --out half-swept");
    CreaseProcess.locally(local, begin).finish(0);
    Files.delete(local.resolve("half-swept").resolve(SECOND_TILE));
    FileUtils.copyFileToDirectory(
        CreaseProcess.RUNTIME.resolve("examples/maps/bent-lozi.json").toFile(), local.toFile());
    Files.writeString(
        local.resolve("points.csv"), "a,b,note\n1.7,0.3,é\n1.8,0.2,\n0.5,0.2,\n2,0.2,\n");
    Files.writeString(local.resolve("curved.map"), "x' = 1 - a*abs(x) + b*sin(x)^2/10\n");
    Files.writeString(local.resolve("shift.map"), "x' = mod(sqrt(7)*x + c, 1)\n");
    Files.writeString(
        local.resolve("tents.map"), "x' = 1 - a*abs(x); y' = 1 - b*abs(y); z' = z/2 + x/10\n");
    FileUtils.copyDirectory(local.toFile(), spark.toFile());
    Files.setLastModifiedTime(spark.resolve("coarse-locally").resolve(FIRST_INDEX), LONG_AGO);
    Files.setLastModifiedTime(spark.resolve("half-swept").resolve(FIRST_TILE), LONG_AGO);
  }

  /** The line that runs these commands. */
  private static String script(String uri, String... commands) throws IOException {
    Path file = Files.createTempFile(root, "script", ".gosh");
    Files.writeString(file, String.join("\n", commands).replace("@", uri) + "\n");
    return "shell ../" + file.getFileName();
  }

  private static void assertResumed(String folder, String kept, String whole) throws IOException {
    assertSame(spark.resolve(folder), local.resolve(whole));
    assertThat(Files.getLastModifiedTime(spark.resolve(folder).resolve(kept))).isEqualTo(LONG_AGO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "swept",
        "table.csv",
        "picture.png",
        "plug-in-swept",
        "plug-in-covered",
        "proved.csv",
        "proved.jsonl",
        "plug-in-proved.csv",
        "map-file-swept",
        "typed-swept",
        "text-covered",
        "tents.csv",
        "tents.jsonl",
        "tents-swept",
        "tents-covered",
        "curved.csv",
        "curved.jsonl",
        "curved-swept",
        "curved-covered",
        "atlas",
        "covered",
        "covered.svg"
      })
  void resultsEqualThoseOfALocalRun(String name) throws IOException {
    assertSame(spark.resolve(name), local.resolve(name));
  }

  @Test
  void soDoTheReports() throws IOException {
    assertThat(sparkOut.replace(spark.toRealPath().toString(), local.toRealPath().toString()))
        .isEqualTo(localOut);
    assertThat(sparkOut.lines().filter(line -> line.matches("valid: [1-9].*"))).hasSize(5);
  }

  @Test
  void sparkResumesALocalRun() throws IOException {
    assertResumed("coarse-locally", FIRST_INDEX, "covered");
    assertResumed("half-swept", FIRST_TILE, "swept");
  }

  @Test
  void aLocalRunResumesAndChecksSparks() throws Exception {
    Files.setLastModifiedTime(spark.resolve("coarse-on-spark").resolve(FIRST_INDEX), LONG_AGO);
    Files.setLastModifiedTime(spark.resolve("swept-on-spark").resolve(FIRST_TILE), LONG_AGO);
    Files.delete(spark.resolve("swept-on-spark").resolve(SECOND_TILE));
    String resume =
        script(
            "",
            FINE + " --out coarse-on-spark",
            "check coarse-on-spark",
            "sweep --resume swept-on-spark");
    assertThat(CreaseProcess.locally(spark, resume).finish(0)).containsPattern("(?m)^valid");
    assertResumed("coarse-on-spark", FIRST_INDEX, "covered");
    assertResumed("swept-on-spark", FIRST_TILE, "swept");
  }
}
