package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layers, the orbits and the close-ups of the portrait. */
class PortraitLayersTest {
  private static final String LOZI = "lozi a=1.7 b=0.5";

  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  @Test
  void eachLayerIsDrawnOnlyIfItIsAskedFor() throws IOException {
    assertThat(text(LOZI))
        .contains("attractor(estimate)", "cellsoftheproof")
        .doesNotContain("saddle");
    assertThat(text(LOZI + " --layers cycles,manifolds,basins --max-period 2 --saddle LR"))
        .contains("saddle(3)", "uptoperiod2.", "Wu(LR)", "basin(estimate):aperiodic")
        .doesNotContain("attractor(estimate)", "cellsoftheproof");
  }

  @Test
  void aLayerThatDoesNotApplyLeavesTheOthersAndSaysWhy() throws IOException {
    assertThat(text("skew-tent --layers attractor,manifolds"))
        .contains("attractor(estimate)", "Thelayermanifoldsisleftout:amapofthelinehasnosaddles");
  }

  /** The Lozi map takes (1, 0.25) to (1 - 1.7 + 0.25, 0.5). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"--orbit 1,0.25 | -0.45 | 0.5", "--axes y,x --orbit 0.25,1 | 0.5 | -0.45"})
  void anOrbitStartsAcrossAndUp(String words, double across, double up) throws IOException {
    assertThat(points(LOZI + " --layers none --steps 1 " + words))
        .hasSizeLessThan(10)
        .anyMatch(z -> z.distance(across, up) < 1e-9);
  }

  @Test
  void farFromTheOriginAStartIsNamedAsTypedAndNoLabelRunsOffThePage() throws IOException {
    assertThat(
            text(LOZI + " --orbit 5000.0005,1/3 --window 5000.00043:5000.00048,0:1 --size 8x6cm"))
        .contains("orbitof(5000.0005,1/3)", "5000.00046")
        .doesNotContain("5000.00048");
  }

  /** The window is about the fixed point (5/11, 5/22), which lies in the attractor. */
  @Test
  void aWindowIsFilledByFollowingTheAttractorForLonger() throws IOException {
    String attractor = LOZI + " --layers attractor";
    assertThat(points(attractor)).filteredOn(PortraitLayersTest::isInWindow).hasSizeLessThan(1000);
    assertThat(points(attractor + " --window 0.43:0.48,0.21:0.24"))
        .filteredOn(PortraitLayersTest::isInWindow)
        .hasSizeGreaterThan(30_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--layers basin | basins",
        "--orbit 1,2,3 | two numbers",
        "--orbit 1,x | --orbit",
        "--window 1:0,0:1 | from low to high",
        "--window 1:1.0000000000000001,0:1 | too narrow"
      })
  void faultyOptionsAreRefused(String words, String cause) {
    assertThatThrownBy(() -> text(LOZI + " " + words)).hasMessageContaining(cause);
  }

  private static boolean isInWindow(Point2D z) {
    return 0.43 <= z.getX() && z.getX() <= 0.48 && 0.21 <= z.getY() && z.getY() <= 0.24;
  }

  /** The text of the portrait, without spaces. */
  private String text(String words) throws IOException {
    Path file = folder.resolve("portrait.svg");
    felix.run("plot portrait --map " + words + " --out " + file);
    return Files.readString(file).replaceAll("<[^>]*>|\\s", "");
  }

  private List<Point2D> points(String words) throws IOException {
    Path file = folder.resolve("portrait.csv");
    text(words + " --data " + file);
    return Pattern.compile(",point,\\d+,([^,]+),([^,]+),")
        .matcher(Files.readString(file))
        .results()
        .<Point2D>map(
            row ->
                new Point2D.Double(
                    Double.parseDouble(row.group(1)), Double.parseDouble(row.group(2))))
        .toList();
  }
}
