package crease.itests.framework;

import static crease.itests.framework.InputDriver.ask;
import static crease.itests.framework.InputDriver.await;
import static org.assertj.core.api.Assertions.assertThat;

import crease.charts.View;
import crease.itests.plugin.ThirdPartyView;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import java.util.List;
import javax.swing.JComboBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The window never picks among services that share a name. */
class WindowNamesTest {
  @RegisterExtension final Felix felix = new Felix();
  @RegisterExtension final ScreenDriver screen = new ScreenDriver(felix);

  @Test
  void neitherOfTwoViewsIsDrawn() throws Exception {
    felix.register(View.class, new ThirdPartyView());
    screen.openWith("stranger");
    screen.awaitText("pane:stranger", "Drawn at -1.4");

    felix.register(View.class, new ThirdPartyView());
    screen.awaitText("pane:stranger", "more than one pane or view is named stranger");
    assertThat(ask(() -> ScreenDriver.text("pane:stranger"))).doesNotContain("Drawn");

    felix.restore();
    felix.register(View.class, new ThirdPartyView());
    screen.awaitText("pane:stranger", "Drawn at -1.4");
  }

  @Test
  void neitherOfTwoFamiliesCanBeChosen() throws Exception {
    felix.register(MapFamily.class, new NamesakeFamily("lozi"));
    screen.openWith("proof");
    MapFamily first = screen.selection().family();

    screen.pick("family", "lozi");
    screen.awaitText("reason:family", "more than one map family is named lozi");
    assertThat(
            ask(
                () ->
                    ((JComboBox<?>) ScreenDriver.named("family").orElseThrow()).getSelectedItem()))
        .isEqualTo("bcnf");

    felix.register(MapFamily.class, new NamesakeFamily("bcnf"));
    screen.awaitText("reason:family", "more than one map family is named bcnf");
    assertThat(screen.selection().family()).isSameAs(first);

    felix.restore();
    await("the reason to go", () -> ScreenDriver.named("reason:family").isEmpty());
  }

  private record NamesakeFamily(String name) implements MapFamily {
    @Override
    public String description() {
      return "Keeps another's name";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public PiecewiseMap at(ParameterBox point) {
      throw new AssertionError("an impostor was asked for its map");
    }
  }
}
