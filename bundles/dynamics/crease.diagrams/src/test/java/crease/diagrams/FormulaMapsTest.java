package crease.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.diagrams.OrbitDiagram.Slice;
import crease.diagrams.OrbitDiagram.Status;
import crease.figure.Axes;
import crease.mapfile.FormulaFamily;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.orbits.Window;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Orbits, diagrams and basins of maps that are written as formulas. */
class FormulaMapsTest {
  @Test
  void anOrbitHasAColumnForEachVariable() {
    Trajectory orbit = orbit("n' = u*v; u' = n; v' = v + 1", Optional.of("1,2,3"), 2);

    assertThat(orbit.columns()).containsExactly("n", "variable.n", "u", "v");
    assertThat(orbit.rows()).endsWith(List.of("2", "4.0", "6.0", "5.0"));
  }

  @Test
  void onABorderAnOrbitFollowsTheFormulaAsWritten() {
    assertThat(values(orbit("x' = mod(x + 1/2, 1)", Optional.of("1/2"), 2)))
        .containsExactly(0.5, 0.0, 0.5);
    assertThat(values(orbit("x' = if(x < 0, 5, 7); y' = y", Optional.of("0,0"), 1)))
        .containsExactly(0.0, 7.0);
  }

  @Test
  void anOrbitEndsWhereItLeavesTheDomain() {
    Trajectory orbit = orbit("x' = sqrt(x) - 2", Optional.of("9"), 10);

    assertThat(values(orbit)).containsExactly(9.0, 1.0, -1.0);
    assertThat(orbit.divergedAt()).isEmpty();
    assertThat(orbit.exit().orElseThrow().step()).isEqualTo(3);
    assertThat(orbit.exit().orElseThrow().fault()).contains("sqrt(x)");
  }

  /** The origin is fixed, and in doubles every orbit reaches it within 1,100 steps. */
  @Test
  void withoutAStartTheDoublingMapShowsATypicalOrbit() {
    Trajectory orbit = orbit("x' = mod(2*x, 1)", Optional.empty(), 2000);

    assertThat(orbit.source().orElseThrow().jittered()).isTrue();
    assertThat(values(orbit).stream().mapToDouble(x -> x).average().orElseThrow())
        .isCloseTo(0.5, within(0.05));
  }

  @Test
  void anOriginThatMovesIsTheStart() {
    Trajectory orbit = orbit("x' = 1 - 1.4*x^2 + y; y' = 0.3*x", Optional.empty(), 1);

    assertThat(orbit.source()).hasValue(new Trajectory.Source(new State(0, 0), false));
  }

  /** The period doubles at 3 and at 1 + sqrt 6, and past 4 the interval is not kept. */
  @Test
  void theLogisticMapDoublesItsPeriod() {
    List<Slice> slices = diagram("x' = r*x*(1 - x)", "r=2.9:4.1:5");

    assertThat(slices.subList(0, 3))
        .map(Slice::period)
        .containsExactly(OptionalInt.of(1), OptionalInt.of(2), OptionalInt.of(4));
    assertThat(slices.get(0).states().get(0).get(0)).isCloseTo(1 - 1 / 2.9, within(1e-9));
    assertThat(slices.get(4).status()).isEqualTo(Status.DIVERGED);
  }

  /** There is a fixed point just if a is at least -1/4; else x falls until it is negative. */
  @Test
  void aDiagramTellsWhereOrbitsLeaveTheDomain() {
    List<Slice> slices = diagram("x' = sqrt(x) + a", "a=-1:2:2");

    assertThat(slices).map(Slice::status).containsExactly(Status.UNDEFINED, Status.BOUNDED);
    assertThat(slices.get(0).exit().orElseThrow().fault()).contains("sqrt(x)");
    assertThat(slices.get(1).states().get(0).get(0)).isCloseTo(4, within(1e-9));
  }

  /** Negative x has no root, and all others tend to 1, in whatever unit. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-9, 1e6})
  void leavingTheDomainIsAFateOfItsOwn(double unit) {
    Basins basins =
        basins(
            "x' = sqrt(%s*x)".formatted(unit), List.of(), "1", new Window(-unit, 3 * unit, 0, 1));

    assertThat(basins.rows()).hasSize(8);
    assertThat(basins.share(Basins.UNDEFINED)).isEqualTo(0.25);
    assertThat(basins.share(0)).isEqualTo(0.75);
    assertThat(basins.fault().orElseThrow()).contains("sqrt(");
  }

  /** The first step makes z its sign for good, and y has halved away. */
  @Test
  void aSectionFixesTheOtherVariables() {
    String text = "x' = x/2; y' = 0; z' = if(z + y < 0, -1, 1)";
    Basins basins = basins(text, List.of("z", "x"), "0,1,0", new Window(-2, 2, 0, 1));

    assertThat(basins.fixed()).isEqualTo(Map.of("y", 1.0));
    assertThat(basins.rows().findFirst())
        .hasValue(List.of("0.0625", "1.0", "-1.75", "bounded", "1"));
    assertThat(List.of(basins.share(0), basins.share(1))).containsExactly(0.25, 0.75);
    assertThatThrownBy(() -> basins(text, List.of("x", "w"), "0,1,0", new Window(0, 1, 0, 1)))
        .hasMessageContaining("unknown variable 'w'");
  }

  @Test
  void aCycleOfAMapOfTheLineIsProvedStable() {
    Basins basins = basins("x' = 1 - abs(x)/2", List.of(), "0", new Window(-1, 1, 0, 1));

    assertThat(basins.attractors().get(0).proved()).isPresent();
    assertThat(basins.attractors().get(0).states().get(0).get(0)).isCloseTo(2.0 / 3, within(1e-9));
  }

  /** The point 0 is a piece of its own, the second. */
  @Test
  void aProvedCycleHasTheWordThatCyclesGivesIt() {
    assertThat(basins("x' = x/2 + sign(x)", List.of(), "0", new Window(-1, 1, 0, 1)).attractors())
        .map(Attractor::description)
        .contains("fixed point, 1", "fixed point, 3");
  }

  /** Orbits tend to 1 from both sides, but 1 itself goes to 7. */
  @Test
  void aLimitThatTheFormulasThrowAwayIsNoProvedCycle() {
    String text = "x' = if(x < 1 or x > 1, (x + 1)/2, 7)";

    assertThat(basins(text, List.of(), "0", new Window(-1, 3, 0, 1)).attractors())
        .isNotEmpty()
        .allMatch(attractor -> attractor.proved().isEmpty());
  }

  private static MapFamily family(String text) {
    return new FormulaFamily("sample", "a sample", text);
  }

  private static Trajectory orbit(String text, Optional<String> start, int steps) {
    return Trajectory.of(
        family(text), new ParameterBox(Map.of()), start.map(Start::parse), 0, steps);
  }

  private static List<Double> values(Trajectory orbit) {
    return orbit.steps().stream().map(step -> step.state().get(0)).toList();
  }

  private static List<Slice> diagram(String text, String grid) {
    return OrbitDiagram.of(
            family(text), List.of(Assignment.parse(grid)), OrbitDiagram.Settings.preset(List.of()))
        .slices();
  }

  private static Basins basins(String text, List<String> axes, String from, Window window) {
    Basins.Starts starts =
        new Basins.Starts(new Axes(axes), Optional.of(Start.parse(from)), Optional.of(window));
    return Basins.from(family(text), new ParameterBox(Map.of()), starts, 8, 200);
  }
}
