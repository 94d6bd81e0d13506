package crease.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.base.BadInputException;
import crease.diagrams.OrbitDiagram.Carry;
import crease.diagrams.OrbitDiagram.Slice;
import crease.diagrams.OrbitDiagram.Status;
import crease.maps.internal.NormalFormFamily;
import crease.model.Assignment;
import crease.model.MapFamily;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrbitDiagramTest {
  @ParameterizedTest
  @CsvSource({"UP, -5 -3 -1 5", "DOWN, -5 1 3 5", "NONE, -5 1 3 5"})
  void aCarriedStateShowsHysteresis(Carry carry, String attractors) {
    List<Slice> slices = run(Families.SWITCH, "p=-1.5:1.5:4", carry).slices();

    assertThat(slices).allMatch(slice -> slice.period().equals(OptionalInt.of(1)));
    assertThat(slices)
        .map(slice -> Long.toString(Math.round(slice.points().get(0).x())))
        .containsExactly(attractors.split(" "));
  }

  @Test
  void itRecoversAfterAStretchThatDiverges() {
    OrbitDiagram diagram = run(Families.RECIPROCAL, "p=-1.5:1.5:5", Carry.UP);

    assertThat(diagram.slices())
        .map(Slice::status)
        .containsExactly(
            Status.BOUNDED, Status.DIVERGED, Status.UNDEFINED, Status.DIVERGED, Status.BOUNDED);
    assertThat(diagram.slices().get(4).points().get(0).x()).isCloseTo(3, within(1e-9));
    assertThat(diagram.rows()).contains(List.of("-0.75", "diverged", "", "", ""));
  }

  @Test
  void thePapersStableCycleLiesBetweenItsChaoticPoints() {
    assertThat(
            run(new NormalFormFamily(), "tauL=1.35 deltaL=0.2 tauR=-1.4:0:3 deltaR=2", Carry.NONE)
                .slices())
        .map(Slice::period)
        .containsExactly(OptionalInt.empty(), OptionalInt.of(5), OptionalInt.empty());
  }

  /** In doubles, every orbit of the full tent ends on its unstable fixed point. */
  @Test
  void roundingMakesNoCycle() {
    assertThat(
            run(new NormalFormFamily(), "tauL=2 deltaL=0 tauR=-2 deltaR=0 mu=1:2:2", Carry.NONE)
                .slices())
        .allMatch(slice -> slice.status() == Status.BOUNDED && slice.period().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"p=1", "p=1:2:1", "p=1:2:99999"})
  void whatCannotBeDrawnIsRefused(String parameter) {
    assertThatThrownBy(() -> run(Families.SWITCH, parameter, Carry.NONE))
        .isInstanceOf(BadInputException.class);
  }

  private static OrbitDiagram run(MapFamily family, String parameters, Carry carry) {
    List<Assignment> words = Stream.of(parameters.split(" ")).map(Assignment::parse).toList();
    return OrbitDiagram.of(family, words, new OrbitDiagram.Settings(List.of(), carry, 1000, 100));
  }

  /** Each map here is the next, rescaled; if so were its orbit, the diagram would show rays. */
  @Test
  void noColumnIsAnotherRescaled() {
    List<Slice> slices =
        run(new NormalFormFamily(), "tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 mu=1:2:5", Carry.NONE)
            .slices();

    assertThat(
            slices.stream()
                .flatMap(
                    slice ->
                        slice.points().stream()
                            .map(z -> Math.round(1e9 * z.x() / slice.value().toDouble()))))
        .hasSize(500)
        .doesNotHaveDuplicates();
  }
}
