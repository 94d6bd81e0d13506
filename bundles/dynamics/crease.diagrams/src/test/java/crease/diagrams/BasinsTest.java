package crease.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.maps.internal.LoziFamily;
import crease.model.MapFamily;
import crease.orbits.Window;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BasinsTest {
  @Test
  void coexistingFixedPointsSplitThePlaneAtTheBorder() {
    Basins basins = sort(Families.SWITCH, "p=0", new Window(-1, 3, -1, 1));

    assertThat(basins.attractors())
        .map(Attractor::description)
        .containsExactly("fixed point, L", "fixed point, R");
    assertThat(basins.attractors().get(0).points().get(0).x()).isCloseTo(-2, within(1e-9));
    assertThat(basins.share(0)).isEqualTo(0.25);
    assertThat(basins.share(1)).isEqualTo(0.75);
    assertThat(basins.rows().findFirst()).hasValue(List.of("-0.875", "-0.9375", "bounded", "1"));
  }

  /** At b = 0 the first step gives 1 - a |x| + y, which stays if it is within 1/(a - 1) of 0. */
  @Test
  void aChaoticAttractorIsFoundOnceAndTheRestDiverges() {
    Basins basins = sort(new LoziFamily(), "a=1.7 b=0", new Window(-3, 3, -3, 3));

    assertThat(basins.attractors()).map(Attractor::description).containsExactly("aperiodic");
    assertThat(basins.rows())
        .allSatisfy(
            row -> {
              double next =
                  1
                      - 1.7 * Math.abs(Double.parseDouble(row.get(0)))
                      + Double.parseDouble(row.get(1));
              assertThat(row.get(2)).isEqualTo(Math.abs(next) < 1 / 0.7 ? "bounded" : "diverged");
            });
  }

  /** With p = -1, x and 1 - x swap: no two columns of the window share a cycle. */
  @Test
  void whatCannotBeToldApartIsUnresolved() {
    MapFamily family = Families.RECIPROCAL;
    Basins basins =
        Basins.of(
            family, Families.point(family, "p=-1"), Optional.of(new Window(1, 19, 0, 1)), 18, 10);

    assertThat(basins.attractors())
        .hasSize(Basins.MOST_ATTRACTORS)
        .allMatch(one -> one.cycle().isEmpty());
    assertThat(basins.share(Basins.UNRESOLVED)).isCloseTo(2.0 / 18, within(1e-12));
  }

  private static Basins sort(MapFamily family, String parameters, Window window) {
    return Basins.of(family, Families.point(family, parameters), Optional.of(window), 16, 200);
  }
}
