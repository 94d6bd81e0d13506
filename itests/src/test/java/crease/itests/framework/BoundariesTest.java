package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** {@code boundaries}, and its curves over other pictures. */
class BoundariesTest {
  private static final String STEPS = "boundaries deltaL=0.2 deltaR=2 --five-steps --cells 4 ";

  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  /** The paper's corners V and T meet at tauR = -2. */
  @Test
  void stepTwoFailsOnALine() throws IOException {
    assertThat(vertices("tauR=-2.2:-1.9 tauL=1:1.3", "step-2"))
        .isNotEmpty()
        .allSatisfy(z -> assertThat(z[0]).isCloseTo(-2, within(2e-5)));
  }

  /**
   * About the paper's stable 5-cycle, step 3 fails from where the word (2, 2) has trace^2 = 4 det,
   * which is 0.64, to where (3, 2) has, which is 0.128.
   */
  @Test
  void stepThreeFailsWhereAWordsEigenvaluesMeet() throws IOException {
    List<double[]> vertices = vertices("tauR=-1.2:-0.3 tauL=1.34:1.36", "step-3");
    assertThat(vertices).anyMatch(z -> z[0] < -0.7).anyMatch(z -> z[0] > -0.7);
    for (double[] z : vertices) {
      double least =
          Math.min(
              Math.abs(Math.pow(trace(2, z), 2) - 0.64),
              Math.abs(Math.pow(trace(3, z), 2) - 0.128));
      assertThat(least).isLessThan(1e-3);
    }
  }

  /** The trace of A_R^2 A_L^p, where A_R^2 = tauR A_R - 2 I. */
  private static double trace(int p, double[] z) {
    double[][] power = {{1, 0}, {0, 1}};
    for (int k = 0; k < p; k++) {
      power =
          new double[][] {
            {z[1] * power[0][0] + power[1][0], z[1] * power[0][1] + power[1][1]},
            {-0.2 * power[0][0], -0.2 * power[0][1]}
          };
    }
    double once = z[0] * power[0][0] + power[1][0] - 2 * power[0][1];
    return z[0] * once - 2 * (power[0][0] + power[1][1]);
  }

  /** The Lozi map's fixed point R has the multiplier -1 at a = 1 - b. */
  @Test
  void aCoveringTakesCurves() {
    Path out = folder.resolve("covering");
    Path first = folder.resolve("first.svg");
    Path again = folder.resolve("again.svg");
    String cover =
        "cover --claim stable --map lozi a=0.5:1 b=0.1:0.3 --resolution 0.3 --out " + out;
    assertThatThrownBy(() -> felix.run(cover + " --cycle R")).hasMessageContaining("--plot FILE");

    felix.run(cover + " --cycle R --plot " + first);
    felix.run("plot covering " + out + " --mark 0.6,0.2 --out " + again);
    assertThat(first).content().contains("R: multiplier -1");
    assertThat(again).content().doesNotContain("multiplier");
    felix.run("plot covering " + out + " --cycle R --out " + again);
    assertThat(again).hasSameTextualContentAs(first);
  }

  private List<double[]> vertices(String ranges, String kind) throws IOException {
    Path file = folder.resolve("curves.csv");
    felix.run(STEPS + ranges + " --out " + file);
    List<String> lines = Files.readAllLines(file);
    assertThat(lines.get(0)).isEqualTo("tauR,tauL,curve,kind,word,point,format");
    assertThat(lines.get(1)).endsWith("crease-boundaries-1");
    return lines.stream()
        .map(line -> line.split(",", -1))
        .filter(cells -> cells[3].equals(kind))
        .map(cells -> new double[] {Double.parseDouble(cells[0]), Double.parseDouble(cells[1])})
        .toList();
  }
}
