package crease.itests.framework;

import static crease.itests.framework.InputDriver.ask;
import static crease.itests.framework.InputDriver.await;
import static crease.itests.framework.InputDriver.awaitValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The selection, the layout and the settings, in the real window. */
class WindowTest {
  @RegisterExtension final Felix felix = new Felix();
  @RegisterExtension final ScreenDriver screen = new ScreenDriver(felix);

  @Test
  void typedValuesMoveEveryPaneAndBadOnesAreMarked() throws Exception {
    screen.openWith("proof", "portrait");
    screen.awaitText("pane:proof", "Chaos is proved");
    screen.awaitText("pane:portrait", "Phase portrait");

    screen.enter("tauR", "1/0");
    screen.awaitText("reason:tauR", "1/0");
    assertThat(screen.selection().parameterWords()).contains("tauR=-1.4");

    screen.enter("tauR", "-7/10");
    screen.awaitSelection("tauR=-0.7");
    screen.choose("method", "induced");
    screen.awaitText("pane:proof", "Step 3: each word's matrix has 0 < det < trace^2/4  [FAILS]");
    assertThat(ask(() -> ScreenDriver.text("pane:proof")))
        .contains("A stable cycle of period 5 is proved", "nor ruled out", "tauR=-0.7")
        .doesNotContain("Undecided");
    assertThat(ask(() -> ScreenDriver.named("reason:tauR"))).isEmpty();
  }

  @Test
  void anotherFamilyBringsItsOwnFormAndThePromptSharesTheSelection() throws Exception {
    screen.openWith("proof");
    screen.choose("family", "lozi");
    screen.awaitText("pane:proof", "lozi a=1.7 b=0.5");
    assertThat(ask(() -> ScreenDriver.named("field:tauL"))).isEmpty();
    await("the focus to stay", () -> ScreenDriver.named("family").orElseThrow().isFocusOwner());

    screen.enter("a", "1.8");
    screen.awaitSelection("a=1.8");
    assertThat(felix.gogo("(select) parameters a")).isEqualTo("1.8");

    felix.gogo("select b=-1/5");
    assertThat(ask(() -> ScreenDriver.text("field:b"))).isEqualTo("-0.2");
    assertThat(ask(() -> ScreenDriver.text("pane:proof"))).contains("lozi a=1.8 b=-0.2");
    assertThat(felix.gogo("(prove ((select) words)) verdict")).isEqualTo("chaos");
    assertThatThrownBy(() -> felix.gogo("select --method none")).hasMessageContaining("none");
  }

  @Test
  void theLayoutThemeAndSelectionReturn() throws Exception {
    screen.openWith("proof", "portrait", "angles", "preimages");
    InputDriver.Spot tab = awaitValue("a tab", () -> ScreenDriver.tab("Angles"));
    JTabbedPane left = awaitValue("tabs", () -> ScreenDriver.group("Proof"));
    Point foot = ask(() -> new Point(left.getWidth() / 2, left.getHeight() - 20));
    screen.input().drag(tab.target(), tab.at(), left, foot);
    await("a third group", () -> ScreenDriver.showing(JTabbedPane.class).count() == 3);

    screen.clickTab("Preimages");
    screen.enter("tauR", "0");
    screen.awaitSelection("tauR=0");
    screen.shortcut(KeyEvent.VK_W);
    await("the pane to close", () -> ScreenDriver.group("Preimages").isEmpty());
    screen.shortcut(KeyEvent.VK_D);
    await("the dark theme", () -> UIManager.getBoolean("laf.dark"));
    screen.shortcut(KeyEvent.VK_Q);
    await("the window to close", () -> ScreenDriver.named("dock").isEmpty());

    screen.open();
    assertThat(screen.selection().parameterWords()).contains("tauR=0");
    assertThat(ask(() -> ScreenDriver.group("Preimages"))).isEmpty();
    Point proof = ask(screen.find("pane:proof", JComponent.class)::getLocationOnScreen);
    Point angles = ask(screen.find("pane:angles", JComponent.class)::getLocationOnScreen);
    assertThat(angles.x).isEqualTo(proof.x);
    assertThat(angles.y).isGreaterThan(proof.y);
    assertThat(ask(() -> UIManager.getBoolean("laf.dark"))).isTrue();

    screen.menu("View", "Preimages");
    await(
        "its old place",
        () -> ScreenDriver.group("Preimages").equals(ScreenDriver.group("Portrait")));
  }

  @Test
  void damagedSettingsAreSetAsideAndTheFirstStartShowsAProof() throws Exception {
    String damaged = "{\"format\": \"crease-workbench/1\", \"layout\": [";
    Files.writeString(screen.settings(), damaged);
    screen.open();

    screen.awaitText("pane:proof", "Chaos is proved");
    assertThat(screen.file("workbench.json.damaged")).hasContent(damaged);
    assertThat(screen.selection().box())
        .hasToString("tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 mu=1");
  }
}
