package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.shell.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models as people write them, through the commands, against values computed apart from Crease. */
class EverydayMapsTest {
  /** Two neurons make a Lozi map, and eight more bend it along lines that cross its attractor. */
  private static final String TEN_NEURONS =
      """
      h2 = relu(-0.524*x + 0.088*y - 0.104); h3 = relu(-0.869*x - 0.974*y + 0.27)
      h4 = relu(0.991*x - 0.059*y + 0.269);  h5 = relu(-0.699*x + 0.27*y + 0.294)
      h6 = relu(0.343*x - 0.872*y + 0.207);  h7 = relu(-0.938*x + 0.731*y - 0.022)
      h8 = relu(0.428*x + 0.842*y - 0.084);  h9 = relu(0.871*x + 0.758*y - 0.322)
      x' = 1 - 1.65*(relu(x) + relu(-x)) + y + (h2 - 2*h3 + h6 + 2*h7 + 2*h8 - 3*h9)/100
      y' = 0.4*x + (h4 - h3 + h5 - h6 + h7 - h9)/100
      """;

  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  private Result run(String command, String map, String... more) {
    List<String> words = new ArrayList<>(List.of("--map", map));
    words.addAll(List.of(more));
    return (Result) felix.call(command, words);
  }

  private static double bound(Result proof) {
    assertThat(proof.fields()).containsEntry("verdict", "chaos");
    return ((Number) proof.fields().get("exponentBound")).doubleValue();
  }

  private List<Double> exponents(String map, String... parameters) {
    return ((List<?>) run("lyapunov", map, parameters).fields().get("exponents"))
        .stream().map(one -> ((Number) one).doubleValue()).toList();
  }

  @Test
  void theLoziMapAsTextHasTheBoundOfTheInstalledOne() {
    String[] words = {"a=1.7", "b=0.5", "--method", "cells"};

    assertThat(bound(run("prove", "x' = 1 - a*abs(x) + y; y' = b*x", words)))
        .isEqualTo(bound(run("prove", "lozi", words)));
  }

  @Test
  void theFiveStepsTakeANormalFormThatIsWrittenWithIf() {
    String text = "x' = if(x <= 0, 1.35, -1.4)*x + y + 1; y' = -if(x <= 0, 0.2, 2)*x";
    Result installed = felix.run("prove tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 --method induced");

    assertThat(bound(run("prove", text, "--method", "induced"))).isEqualTo(bound(installed));
  }

  /** Every piece of the loop has the eigenvalues 2.37361 and 0.12639. */
  @Test
  void thePhaseLockedLoopIsChaotic() {
    assertThat(bound(run("prove", "pll"))).isCloseTo(0.8644, within(1e-4));
    assertThat(exponents("pll").get(0)).isCloseTo(0.8644, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "x' = mod(2*x + y, 1); y' = mod(x + y, 1)",
        "x' = mod(2*x + y, 2*pi); y' = mod(x + y, 2*pi)",
        "x' = 1 - sqrt(2)*abs(x)"
      })
  void aCertificateNeedsNoOtherFile(String text) {
    Path file = folder.resolve("c.json");
    run("prove", text, "--certificate", file.toString());

    assertThat(felix.run("check " + file).fields())
        .containsEntry("proves", "chaos")
        .containsEntry("familyChecked", true)
        .containsEntry("familyCarried", true);
  }

  @Test
  void aNetworkOfTenNeuronsIsProvedBelowItsEstimate() {
    assertThat(bound(run("prove", TEN_NEURONS))).isBetween(0.1, exponents(TEN_NEURONS).get(0));
  }

  @Test
  void twoNeuronsHaveAStableAndAnUnstableCycleOfPeriod16() {
    List<?> cycles = (List<?>) run("cycles", "relu", "--max-period", "16").fields().get("cycles");

    assertThat(
            cycles.stream()
                .map(cycle -> (Map<?, ?>) cycle)
                .filter(cycle -> cycle.get("period").equals(16)))
        .<Object>map(cycle -> cycle.get("stable"))
        .containsExactlyInAnyOrder(true, false);
  }

  @Test
  void aContinuumIsNamedBesideTheCountOfCycles() {
    assertThat(run("cycles", "x' = mod(x + 1/3, 1)", "--max-period", "3").toString())
        .startsWith("0 cycles up to period 3, not counting those of a continuum");
  }

  @Test
  void theConverterAndTheNormalFormInThreeDimensionsHaveTheirExponents() {
    String point =
        "tauL=1.4 sigmaL=-0.0004 deltaL=-0.00056 tauR=-1.45 sigmaR=0.0004 deltaR=-0.00058";

    assertThat(exponents("converter").get(0)).isCloseTo(0.120, within(2e-3));
    assertThat(exponents("bcnf3", point.split(" ", -1)).get(0)).isCloseTo(0.363, within(2e-3));
  }

  /** Nine eigenvalues of each piece have the modulus 0.002^(1/9). */
  @Test
  void aNormalFormInTenDimensionsHasItsWholeSpectrum() {
    List<Double> exponents =
        exponents(
            """
            a' = if(a <= 0, 1.3, -1.7)*a + b + 1
            b' = c; c' = d; d' = e; e' = f; f' = g; g' = h; h' = i; i' = 0.002*a + j
            j' = if(a <= 0, -0.0026, 0.0034)*a
            """,
            "--steps",
            "1e5");

    assertThat(exponents.get(0)).isCloseTo(0.451, within(2e-3));
    assertThat(exponents.subList(1, exponents.size()))
        .hasSize(9)
        .allSatisfy(one -> assertThat(one).isCloseTo(-0.6905, within(1e-3)));
  }
}
