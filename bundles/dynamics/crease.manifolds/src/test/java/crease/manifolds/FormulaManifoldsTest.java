package crease.manifolds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.orbits.Position;
import crease.orbits.Window;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class FormulaManifoldsTest {
  private static final ParameterBox NONE = new ParameterBox(Map.of());

  private static MapFamily family(String formulas) {
    return new FormulaFamily("test", "", formulas);
  }

  /** A joined jump would make an edge in another direction. */
  @Test
  void windsTheCatMapsManifoldsAlongItsEigenvectors() {
    MapFamily cat = family("x' = mod(2*x + y, 1); y' = mod(x + y, 1)");
    double golden = (1 + Math.sqrt(5)) / 2;

    Manifolds all =
        Manifolds.of(
            cat,
            NONE,
            Saddles.of(cat, NONE, List.of()),
            Optional.of(new Window(0, 1, 0, 1)),
            OptionalInt.of(9));

    assertThat(all.manifolds()).hasSize(2);
    for (Manifold manifold : all.manifolds()) {
      double slope = manifold.kind() == Manifold.Kind.UNSTABLE ? 1 / golden : -golden;
      assertThat(manifold.polylines())
          .hasSizeGreaterThan(3)
          .allSatisfy(
              line -> {
                Position edge = line.get(line.size() - 1).minus(line.get(0));
                assertThat(edge.y()).isCloseTo(slope * edge.x(), within(1e-9));
              });
    }
  }

  @Test
  void takesASaddleOnAJumpOnlyIfThatIsASeam() {
    assertThat(Saddles.of(family("x' = 5 + mod(2*x, 1); y' = y/2"), NONE, List.of())).hasSize(1);
    assertThat(Saddles.of(family("x' = mod(1.5*x, 1); y' = y/2"), NONE, List.of())).isEmpty();
  }

  @Test
  void findsTheSaddlesOfIrrationalCoefficients() {
    assertThat(Saddles.of(family("x' = 1 - sqrt(3)*abs(x) + y; y' = x/2"), NONE, List.of("R")))
        .map(saddle -> saddle.points().get(0).xToDouble())
        .singleElement()
        .satisfies(x -> assertThat(x).isCloseTo(1 / (Math.sqrt(3) + 0.5), within(1e-15)));
  }

  @Test
  void refusesAMapOfTheLine() {
    assertThatThrownBy(() -> Saddles.of(family("x' = 1 - 2*abs(x)"), NONE, List.of()))
        .hasMessageContaining("a map of the line has no saddles");
  }
}
