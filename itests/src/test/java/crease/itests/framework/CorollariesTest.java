package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.Certificate;
import crease.certificate.CertificateReader;
import crease.certificate.corollary.PlanarCells;
import crease.exact.Point;
import crease.exact.Rational;
import crease.shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The upper bound, the sharp cycle and the number of parts, from {@code prove} and {@code check}.
 */
class CorollariesTest {
  private static final String UPPER = "exponentUpperBound";
  private static final List<String> FIELDS = List.of(UPPER, "sharpCycle", "components");
  private static final String LOZI = "--map lozi a=1.7 b=0.5";

  @RegisterExtension final Felix felix = new Felix();
  @TempDir private Path folder;

  /**
   * Each row has the greatest exponent of a cycle. For the Lozi map that is of its fixed point, ln
   * ((a + sqrt(a^2 + 4 b)) / 2), also in coordinates that are stretched, slanted and shifted. Tent
   * maps have two bands below the slope 2^(1/2), and four below 2^(1/4).
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "lozi a=1.7 b=0.5 @ 0.670731 @ LR @ 1",
        "lozi a=sqrt(3) b=0.5 @ 0.685144 @ LR @ 1",
        "lozi a=1.69:1.7 b=0.49:0.5 @ 0.670731 @ @ 1",
        "u=(x+y)/1e6-7;v=y*1e3;y'=0.5*u/1e3;x'=1e6*(8-1.7*abs(u)+v)-0.5*u/1e3 @ 0.670731 @ LR @ 1",
        "x'=1-1.3*abs(x) @ 0.262364 @ LR @ 2",
        "x'=1-1.1*abs(x);y'=0.3*x+z/2;z'=y/3 @ 0.095310 @ @ 4",
        "x'=1-1.3*abs(x);y'=y/2+x^2/10 @ 0.262364 @ @ 2",
      })
  void checkConfirmsWhatProveSays(String map, double fastest, String cycle, int parts) {
    Path file = folder.resolve("proof.json");
    Map<String, Object> proved = fields("prove --map " + map + " --certificate " + file);
    Map<String, Object> checked = fields("check " + file);

    assertThat(number(proved, UPPER)).isBetween(fastest, fastest + 0.02);
    assertThat(proved.get("sharpCycle")).isEqualTo(cycle);
    assertThat(proved).containsEntry("components", parts);
    FIELDS.forEach(name -> assertThat(checked.get(name)).as(name).isEqualTo(proved.get(name)));
  }

  @Test
  void theReportSaysIt() {
    Result four = felix.run("prove --map lozi a=1.2 b=0.1");
    assertThat(four.fields()).containsEntry("components", 4);
    assertThat(four.toString().replace('\n', ' '))
        .contains("is above " + four.fields().get(UPPER), "at least 4 connected", "is sharp");
  }

  @Test
  void aMapWithEndlessPiecesHasTheWordsOfItsCycles() {
    String word = (String) fields("prove --map cat").get("sharpCycle");
    assertThat(cycles("--map cat", word.length())).anyMatch(one -> one.get("word").equals(word));
  }

  @Test
  void nothingThatAFileSaysOfThemIsBelieved() throws IOException {
    Path file = folder.resolve("proof.json");
    Map<String, Object> proved = fields("prove " + LOZI + " --certificate " + file);
    String text = Files.readString(file);

    String boast = "{\"components\":8,\"exponentUpperBound\":\"0.3\",\"sharpCycle\":\"R\",";
    Files.writeString(file, boast + text.substring(1).replace("\"L\"", "\"Z\""));
    Map<String, Object> checked = fields("check " + file);
    FIELDS.forEach(name -> assertThat(checked.get(name)).as(name).isEqualTo(proved.get(name)));

    Files.writeString(file, text.replaceFirst("\"rate\":\"[^\"]*\"", "\"rate\":\"1.3216\""));
    assertThat(fields("check " + file))
        .containsEntry("valid", true)
        .doesNotContainKey("sharpCycle");

    // A smaller upper bound might follow if an edge could be left out.
    Files.writeString(file, text.replaceFirst("\"next\":\\[\\d+,", "\"next\":[null,"));
    assertThat(fields("check " + file))
        .containsEntry("valid", false)
        .doesNotContainKeys(UPPER, "components");

    // What holds for the first of several certificates need not hold for the others.
    Files.writeString(file, text + text);
    assertThat(fields("check " + file))
        .containsEntry("valid", true)
        .doesNotContainKeys(UPPER, "components");
  }

  @Test
  void theFiveStepsBoundEveryReturn() {
    String map = "tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2";
    Map<String, Object> proved = fields("prove " + map);
    // The word (1,1) has the trace -4.09 and the determinant 0.4.
    double fastest = Math.log(2.045 + Math.sqrt(2.045 * 2.045 - 0.4)) / 2;
    assertThat(proved).containsEntry("method", "induced").containsEntry("components", 1);
    assertThat(number(proved, UPPER)).isBetween(fastest, fastest + 0.01);
  }

  /** These Lozi maps have one attractor. */
  @Test
  void orbitsAndCyclesOfRandomMapsKeepToTheBounds() throws IOException {
    Random random = new Random(3);
    Path file = folder.resolve("proof.json");
    int sharp = 0;
    for (int trial = 0; trial < 8; trial++) {
      double b = random.nextDouble(-0.15, 0.3);
      double a = random.nextDouble(1.05 + Math.abs(b), 1.75);
      String map = String.format(Locale.ROOT, "--map lozi a=%.3f b=%.3f", a, b);
      Map<String, Object> proved = fields("prove " + map + " --certificate " + file);
      Certificate certificate = CertificateReader.read(Files.readString(file));
      double low = number(proved, "exponentBound");
      double high = number(proved, UPPER);

      List<?> estimates = (List<?>) fields("lyapunov --steps 20000 " + map).get("exponents");
      assertThat(((Number) estimates.get(0)).doubleValue())
          .as(map)
          .isBetween(low - 1e-3, high + 1e-3);
      assertThat(bands(map) % (Integer) proved.get("components")).as(map).isZero();
      List<Double> ofSharp = new ArrayList<>();
      for (Map<?, ?> cycle : cycles(map, 12)) {
        if (liesIn(certificate, cycle) && cycle.get("word").equals(proved.get("sharpCycle"))) {
          ofSharp.add(exponent(cycle));
        }
        if (liesIn(certificate, cycle)) {
          assertThat(exponent(cycle)).as(map).isBetween(low, high);
        }
      }
      assertThat(ofSharp).as(map).allMatch(exponent -> low <= exponent && exponent <= low + 1e-6);
      sharp += ofSharp.size();
    }
    assertThat(sharp).isGreaterThan(3);
  }

  private static boolean liesIn(Certificate certificate, Map<?, ?> cycle) {
    List<?> first = (List<?>) ((List<?>) cycle.get("points")).get(0);
    Point point =
        Point.of(Rational.parse(first.get(0).toString()), Rational.parse(first.get(1).toString()));
    PlanarCells cells = new PlanarCells(certificate.pieces(), certificate.cells());
    return IntStream.range(0, certificate.cells().size())
        .anyMatch(i -> cells.body(i).contains(point));
  }

  private int bands(String map) throws IOException {
    Path table = Files.createTempDirectory(folder, "bands").resolve("bands.csv");
    felix.run("sweep --measure bands " + map + " --out " + table);
    return Integer.parseInt(Files.readAllLines(table).get(1).split(",", -1)[3]);
  }

  private List<Map<?, ?>> cycles(String map, int longest) {
    List<?> all = (List<?>) fields("cycles " + map + " --max-period " + longest).get("cycles");
    return all.stream().<Map<?, ?>>map(cycle -> (Map<?, ?>) cycle).toList();
  }

  private static double exponent(Map<?, ?> cycle) {
    List<?> largest = (List<?>) ((List<?>) cycle.get("multipliers")).get(0);
    return Math.log(Math.abs(((Number) largest.get(0)).doubleValue()))
        / (Integer) cycle.get("period");
  }

  private Map<String, Object> fields(String line) {
    return felix.run(line).fields();
  }

  private static double number(Map<String, Object> fields, String name) {
    return ((Number) fields.get(name)).doubleValue();
  }
}
