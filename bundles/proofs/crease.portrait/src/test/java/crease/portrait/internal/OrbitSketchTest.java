package crease.portrait.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Rational;
import crease.mapfile.FormulaFamily;
import crease.model.NormalForm;
import crease.model.ParameterBox;
import crease.orbits.Orbit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrbitSketchTest {
  @ParameterizedTest
  @CsvSource({"1.35, 0.2, -0.7, 2, 1, 5", "1.1, 0.4, 0.4, 2, 1, 6", "1.35, 0.2, -0.7, 2, 1e40, 5"})
  void findsAStableCycle(
      String tauL, String deltaL, String tauR, String deltaR, String mu, int period) {
    OrbitSketch orbit = orbit(tauL, deltaL, tauR, deltaR, mu);
    assertThat(orbit.fate()).isEqualTo(Orbit.Fate.CYCLE);
    assertThat(orbit.points()).hasSize(period);
  }

  @Test
  void anEscapeKeepsOnlyItsFirstSteps() {
    OrbitSketch orbit = orbit("3", "0.2", "-3", "2", "1");
    assertThat(orbit.fate()).isEqualTo(Orbit.Fate.ESCAPES);
    assertThat(orbit.points()).hasSizeBetween(3, 10).allMatch(z -> z.distance(0, 0) < 30);
  }

  @Test
  void aFixedOriginIsNotShownAsTheOrbitThatDiverges() {
    OrbitSketch orbit = orbit("1.35", "0.2", "-1.4", "2", "0");
    assertThat(orbit.fate()).isEqualTo(Orbit.Fate.ESCAPES);
    assertThat(orbit.points()).hasSizeGreaterThan(2).doesNotHaveDuplicates();
  }

  @Test
  void roundingDoesNotPassTheTentMapOffAsACycle() {
    assertThat(orbit("2", "0", "-2", "0", "1").fate()).isEqualTo(Orbit.Fate.CHAOTIC);
  }

  @Test
  void anyTwoVariablesOfAMapAreShown() {
    OrbitSketch orbit = ofFormulas("x' = x/2 + 1; y' = y/2 + 2; z' = x*y", List.of(0, 2));
    assertThat(orbit.fate()).isEqualTo(Orbit.Fate.CYCLE);
    assertThat(orbit.points()).singleElement().matches(z -> z.distance(2, 8) < 1e-9);
  }

  @Test
  void theCatMapHasNoAttractor() {
    assertThat(ofFormulas("x' = mod(2*x + y, 1); y' = mod(x + y, 1)", List.of(0, 1)).keepsArea())
        .isTrue();
  }

  @Test
  void anOrbitThatLeavesTheDomainIsNotSaidToDiverge() {
    assertThat(ofFormulas("x' = log(x)", List.of(0)).fate()).isEqualTo(Orbit.Fate.UNDEFINED);
  }

  private static OrbitSketch ofFormulas(String text, List<Integer> variables) {
    FormulaFamily family = new FormulaFamily("sample", "a sample", text);
    return OrbitSketches.THOROUGH
        .of(family, new ParameterBox(Map.of()), List.of(), variables)
        .get(0);
  }

  private static OrbitSketch orbit(String... numbers) {
    List<Rational> p = Stream.of(numbers).map(Rational::parse).toList();
    return OrbitSketches.THOROUGH
        .ofPieces(new NormalForm(p.get(0), p.get(1), p.get(2), p.get(3), p.get(4)).map(), List.of())
        .get(0);
  }
}
