package crease.entropy.internal.lower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineTest {
  /** What is cut off one corner of a cube is a simplex, whose volume is 1/d!. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 6", "4, 24"})
  void aCornerOfACubeIsASimplex(int d, int factorial) {
    double[] face = new double[d + 1];
    Arrays.setAll(face, k -> k < d ? 1 : 1 - d);
    Outline corner = Outline.cube(d, 1).cut(face).orElseThrow();

    assertThat(corner.corners).hasSize(d + 1);
    assertThat(corner.faces).hasSize(d + 1);
    assertThat(corner.volume()).isCloseTo(1.0 / factorial, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aPartAndWhatIsLeftMakeUpTheWhole(int d) {
    Random random = new Random(d);
    Outline cube = Outline.cube(d, 1);
    Optional<Outline> part = Optional.of(cube);
    for (int cut = 0; cut < 6; cut++) {
      double[] face = random.doubles(d + 1, -1, 1).toArray();
      face[d] = 0.3;
      part = part.flatMap(outline -> outline.cut(face));
    }
    double rest = cube.without(part.orElseThrow(), 0).stream().mapToDouble(Outline::volume).sum();

    assertThat(rest).isPositive();
    assertThat(part.orElseThrow().volume() + rest).isCloseTo(1 << d, within(1e-9));
  }
}
