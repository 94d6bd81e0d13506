package crease.plane.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.maps.internal.NormalFormFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.sweep.Measure;
import crease.sweep.Meter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoicesTest {
  private static final Measure REGIME =
      new Unmetered("regime", "", List.of(Option.text("method", "METHOD", "")));

  private record Unmetered(String name, String description, List<Option<?>> options)
      implements Measure {
    @Override
    public Meter meter(MapFamily family, Map<String, String> settings) {
      throw new UnsupportedOperationException();
    }
  }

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
  void onlyAutoGetsAQuickPictureFirst() {
    Choices choices = new Choices(new HashMap<>(), family);
    assertThat(choices.settings(REGIME)).isEqualTo(Map.of("method", "auto"));
    assertThat(choices.quickSettings(REGIME)).contains(Map.of("method", "induced"));

    choices.setSetting(REGIME, "method", "cells");
    assertThat(choices.settings(REGIME)).isEqualTo(Map.of("method", "cells"));
    assertThat(choices.quickSettings(REGIME)).isEmpty();

    choices.setSetting(REGIME, "method", "");
    assertThat(choices.settings(REGIME)).isEmpty();
    assertThat(choices.quickSettings(REGIME)).isEmpty();
  }

  @Test
  void aValueOutsideTheOverviewGetsARangeAroundIt() {
    assertThat(Viewport.first(family, example.with("tauL", Interval.of(Rational.of(7)))))
        .hasToString("tauR=-3:3 tauL=0:14");
  }
}
