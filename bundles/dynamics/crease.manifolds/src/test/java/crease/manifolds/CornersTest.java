package crease.manifolds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.base.BadInputException;
import crease.base.Workers;
import crease.exact.Rational;
import crease.maps.internal.LoziFamily;
import crease.maps.internal.NormalFormFamily;
import crease.model.Assignment;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CornersTest {
  @ParameterizedTest
  @CsvSource({"-2.5, 1.417876", "-1.4, 1.587469", "0, 1.501864"})
  void thePapersAttractorIsDestroyedAtOneCorner(String tauR, double tauL) throws IOException {
    List<Rational> roots =
        find("tauL=0:2 deltaL=0.2 deltaR=2 tauR=" + tauR).lines().get(0).roots(Corners.Kind.INNER);

    assertThat(roots).hasSize(1);
    assertThat(roots.get(0).toDouble()).isCloseTo(tauL, within(5e-7));
  }

  @Test
  void eitherParameterMayBeSolvedFor() throws IOException {
    assertThat(
            find("tauL=1.417876 deltaL=0.2 deltaR=2 tauR=-3:-2")
                .lines()
                .get(0)
                .roots(Corners.Kind.INNER))
        .singleElement()
        .satisfies(tauR -> assertThat(tauR.toDouble()).isCloseTo(-2.5, within(1e-5)));
  }

  /** Both lie in one bracket of the search. Past the outer one, the whole branch escapes. */
  @Test
  void aNarrowTangleHasAnInnerCornerAndThenAnOuter() throws IOException {
    assertThat(find("tauL=0:48 deltaL=0.2 deltaR=2 tauR=0").lines().get(0).corners())
        .map(Corners.Corner::kind)
        .containsExactly(Corners.Kind.INNER, Corners.Kind.OUTER);
  }

  /** A skew tent's peak goes to 1 + tauR, which is the saddle 1/(1 - tauL) on this curve. */
  @Test
  void theCurveOfTheSkewTentIsAHyperbola() throws IOException {
    Corners corners = find("tauL=1.1:2.9 deltaL=0 deltaR=0 tauR=-5:-2:4");

    assertThat(corners.curve(Corners.Kind.INNER, "tauR", 0).polylines()).hasSize(1);
    assertThat(corners.curve(Corners.Kind.INNER, "tauR", 0).polylines().get(0))
        .hasSize(4)
        .allSatisfy(
            z ->
                assertThat(z.yToDouble())
                    .isCloseTo(z.xToDouble() / (1 + z.xToDouble()), within(1e-10)));
  }

  /** The saddle of a steep tent is born at mu = 0, with its homoclinic orbits. */
  @Test
  void theBirthOfASaddleIsNoCorner() throws IOException {
    assertThat(find("tauL=3 deltaL=0 deltaR=0 tauR=-3 mu=-1:2").rows()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"tauL=1 tauR=0", "tauL=1:2 tauR=0:1", "tauL=1:2:5 tauR=0", "tauL=1:2 tauR=0:1:1"})
  void oneParameterIsSolvedFor(String parameters) {
    assertThatThrownBy(() -> find(parameters + " deltaL=0.2 deltaR=2"))
        .isInstanceOf(BadInputException.class);
  }

  private static Corners find(String parameters) throws IOException {
    List<Assignment> words = Stream.of(parameters.split(" ")).map(Assignment::parse).toList();
    return Corners.of(new NormalFormFamily(), words, Optional.empty(), new Workers(1));
  }

  /** On 2a + b = 4 the kink that touches is the limit of endless others. */
  @ParameterizedTest
  @CsvSource({"0.6, 1.7", "0.5, 1.75", "0.3, 1.85"})
  void onlyDigitsThatHoldAreGiven(String b, String a) throws IOException {
    assertThat(lozi("a=1.6:1.9 b=" + b, Optional.empty()).lines().get(0).roots(Corners.Kind.INNER))
        .containsExactly(Rational.parse(a));
  }

  @Test
  void aWordThatIsNoSaddlesIsRefused() {
    assertThatThrownBy(() -> lozi("a=1.69:1.71 b=0.6", Optional.of("LLLLLLLR")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("names no saddle");
  }

  private static Corners lozi(String parameters, Optional<String> saddle) throws IOException {
    List<Assignment> words = Stream.of(parameters.split(" ")).map(Assignment::parse).toList();
    return Corners.of(new LoziFamily(), words, saddle, new Workers(1));
  }
}
