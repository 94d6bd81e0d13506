package crease.plane.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.maps.internal.NormalFormFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoicesTest {
  private final MapFamily family = new NormalFormFamily();
  private final ParameterBox example = ParameterBox.of(family, family.example());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "tauL=0:1",
        "tauL=0:1 tauL=0:2",
        "a=0:1 b=0:1",
        "tauL=1 mu=0:1",
        "tauL=1:0 mu"
      })
  void axesThatDoNotFitGiveWayToThePapersSlice(String remembered) {
    Choices choices = new Choices(Map.of("bcnf axes", remembered), family);
    assertThat(choices.viewport(example)).hasToString("tauR=-3:3 tauL=0:2");
  }

  @Test
  void chosenAxesReturnAndOneThatIsChosenTwiceTradesPlaces() {
    Choices choices = new Choices(new HashMap<>(), family);
    choices.setViewport(choices.viewport(example).with(1, AxisRange.parse("deltaR=1:3")));
    assertThat(choices.viewport(example).with(0, AxisRange.parse("deltaR=0:9")))
        .hasToString("deltaR=1:3 tauR=-3:3");
  }

  @Test
  void aValueOutsideTheOverviewGetsARangeAroundIt() {
    assertThat(Viewport.first(family, example.with("tauL", Interval.of(Rational.of(7)))))
        .hasToString("tauR=-3:3 tauL=0:14");
  }
}
