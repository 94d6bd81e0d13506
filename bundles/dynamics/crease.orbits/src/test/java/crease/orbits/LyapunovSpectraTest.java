package crease.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.model.formula.Equations;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LyapunovSpectraTest {
  private static final LyapunovSpectra PLAN = new LyapunovSpectra(500, 30_000);

  private static SpectrumRun typical(String text) {
    return PLAN.of(Maps.written(text), Optional.empty());
  }

  private static SpectrumRun from(String text, double... start) {
    return PLAN.of(Maps.written(text), Optional.of(start));
  }

  private static double[] values(SpectrumRun run) {
    return run.spectrum().exponents().stream().mapToDouble(Estimate.Exponent::value).toArray();
  }

  /** Each map, its exponents, its dimension, and how near they must be. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x' = mod(2*x + y, 1); y' = mod(x + y, 1) @ 0.962424 -0.962424 @ 2 @ 1e-6",
        "x' = 1 - 1.4*x^2 + y; y' = 0.3*x @ 0.4192 -1.6232 @ 1.258 @ 1e-2",
        "x' = 1e6 - 1.4e-6*x^2 + 1e15*y; y' = 0.3e-15*x @ 0.4192 -1.6232 @ 1.258 @ 1e-2",
        "x' = 1 - 1.7*abs(x) + y; y' = 0.5*x @ 0.470 -1.163 @ 1.404 @ 1e-2",
        "x' = 4*x*(1 - x) @ 0.693147 @ 1 @ 1e-3",
        "x' = 2.5*x*(1 - x) @ -0.693147 @ 0 @ 1e-6",
        "x' = mod(2*x, 1); y' = (y + floor(2*x))/3 @ 0.693147 -1.098612 @ 1.630930 @ 1e-6",
        "x' = mod(2*x, 1); y' = y/4 + log(x) @ 0.693147 -1.386294 @ 1.5 @ 1e-3",
        "x' = mod(x + sqrt(2), 1); y' = y/2 @ 0 -0.693147 @ 1 @ 1e-6",
        "x' = mod(3*x, 1); y' = x + y/2; z' = x*y + z/5 @ 1.098612 -0.693147 -1.609438 @ 2.251930 @ 1e-4",
        "x' = mod(3*x, 1); y' = 1e9*x + y/2; z' = 1e-18*y + z/5 @ 1.098612 -0.693147 -1.609438 @ 2.251930 @ 1e-4",
        "x' = mod(1001*x, 1); y' = (1 + x)*y/1e9 @ 6.908755 -20.337 @ 1.3397 @ 1e-2"
      })
  void givesKnownSpectra(String row) {
    String[] parts = row.split(" @ ", -1);
    double[] exponents = Stream.of(parts[1].split(" ", -1)).mapToDouble(Double::valueOf).toArray();
    double tolerance = Double.parseDouble(parts[3]);

    SpectrumRun run = typical(parts[0]);

    assertThat(values(run)).containsExactly(exponents, within(tolerance));
    assertThat(((Spectrum.Bounded) run.spectrum()).dimension())
        .isCloseTo(Double.parseDouble(parts[2]), within(tolerance));
    assertThat(run.landing()).isEmpty();
  }

  /** The second variable, or the third, is a function of the others. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "u = 0.3*x + 0.7*y; x' = mod(3*u, 1); y' = mod(3*u, 1)",
        "x' = mod(3*x, 1); y' = sin(x)",
        "u = x + 0.7*z; x' = mod(3*x, 1); y' = y/2 + z; z' = 0.3*x"
      })
  void aSingularMapEndsWithMinusInfinity(String text) {
    double[] exponents = values(typical(text));

    assertThat(exponents[0]).isCloseTo(Math.log(3), within(1e-6));
    assertThat(exponents).containsOnlyOnce(Double.NEGATIVE_INFINITY);
  }

  /** In doubles the tent falls on 0, where its slope is not the typical one. */
  @Test
  void aTypicalOrbitIsJitteredWhereRoundingMakesItLand() {
    String tent = "x' = if(x < 1/4, 4*x, if(x < 1/2, 4*x - 1, 2 - 2*x))";

    assertThat(from(tent, 0.3).landing()).contains(Landing.UNSTABLE_CYCLE);
    assertThat(typical(tent).jittered()).isTrue();
    assertThat(values(typical(tent))[0]).isCloseTo(1.5 * Math.log(2), within(1e-2));
  }

  @Test
  void anOrbitEndsWhereItLeavesTheDomainThoughTheNextStepWouldForget() {
    Spectrum outside = new Spectrum.Undefined(new DomainExit(302, "sqrt(x) takes the root of -1"));

    assertThat(from("x' = if(x < 0, 300, x - 1); y' = sqrt(x + 0) * 0 + 1", 300.5, 0).spectrum())
        .isInstanceOf(Spectrum.Undefined.class);
    assertThat(from("x' = x - 2; y' = y/2; z' = sqrt(x)", 601, 0, 0).spectrum()).isEqualTo(outside);
    assertThat(from("x' = x - 2; y' = sqrt(x)", 601, 0).spectrum()).isEqualTo(outside);
    assertThat(from("x' = sqrt(x)", 0).spectrum())
        .isEqualTo(new Spectrum.Undefined(new DomainExit(1, "the derivative is infinite at 0")));
    assertThat(typical("x' = x + 1").spectrum()).isEqualTo(new Spectrum.Diverged());
    assertThat(typical("x' = x^2 + 1").spectrum()).isEqualTo(new Spectrum.Diverged());
  }

  @Test
  void lanesGiveJustWhatEachOrbitGivesAlone() {
    RandomFormulas random = new RandomFormulas(5);
    LyapunovSpectra plan = new LyapunovSpectra(3, 100);
    Set<String> seen = new HashSet<>();
    for (int trial = 0; trial < 20; trial++) {
      String text = "x' = " + random.formula(4) + " + a*y; y' = " + random.formula(3);
      Equations equations = Equations.parse(text);
      List<NumericMap> maps =
          Stream.generate(() -> NumericMap.of(equations, new double[] {random.number()}))
              .limit(9)
              .toList();
      Optional<double[]> start = Optional.of(new double[] {random.number(), random.number()});

      List<Spectrum> together = plan.of(maps, start).stream().map(SpectrumRun::spectrum).toList();

      assertThat(together)
          .as(text)
          .isEqualTo(maps.stream().map(map -> plan.of(map, start).spectrum()).toList());
      together.forEach(spectrum -> seen.add(spectrum.status()));
    }
    assertThat(seen).containsExactlyInAnyOrder("bounded", "diverged", "undefined");
  }
}
