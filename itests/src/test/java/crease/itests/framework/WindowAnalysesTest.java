package crease.itests.framework;

import static crease.itests.framework.InputDriver.ask;
import static crease.itests.framework.InputDriver.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Analyses, views with options and claims in the real window, none of which it knows. */
class WindowAnalysesTest {
  @RegisterExtension final Felix felix = new Felix();
  @RegisterExtension final ScreenDriver screen = new ScreenDriver(felix);

  /** The Lozi map has two fixed points and one cycle of period 2 here. */
  @Test
  void anAnalysisHasAFormAReportAndATableAndGoesWithItsBundle() throws Exception {
    screen.openWith("proof");
    felix.gogo("select --map lozi a=1.7 b=0.5");
    screen.menu("Analyse", "Cycles report");
    screen.awaitText("pane:analysis:cycles", "the field 'max-period' is missing");

    screen.enter("max-period", "0");
    screen.awaitText("pane:analysis:cycles", "from 1 to 100");
    screen.enter("max-period", "2");
    screen.awaitText("pane:analysis:cycles", "3 cycles up to period 2");
    screen.awaitText("pane:analysis:cycles", "Cycles up to period 2");
    assertThat(screen.export("data", "cycles.csv")).content().contains("LR,2,", "crease-cycles-1");

    felix.stop("crease.cycles");
    await("its tab to go", () -> ScreenDriver.group("Cycles report").isEmpty());
    felix.restore();
    screen.clickTab("Cycles report");
    screen.awaitText("pane:analysis:cycles", "3 cycles up to period 2");
  }

  @Test
  void aViewsOptionReachesItsPictureAndItsExport() throws Exception {
    screen.openWith("cycles");
    screen.enter("max-period", "3");
    screen.awaitText("pane:cycles", "Cycles up to period 3");
    assertThat(screen.export("SVG", "cycles.svg")).content().contains("up to period 3");

    felix.gogo("select --map henon");
    screen.enter("max-period", "4");
    screen.awaitText("pane:cycles", "Cycles up to period 4");
    assertThat(screen.export("SVG", "henon.svg")).content().contains("saddle (4)");
  }

  @Test
  void aNewClaimHasItsPaneAndItsCertificatesOpen() throws Exception {
    new LipschitzClaim().registerIn(felix);
    screen.openWith("proof:lipschitz");
    felix.gogo("select --map lozi a=1.5 b=0.5");
    screen.awaitText("pane:proof:lipschitz", "a row is too long");
    screen.enter("bound", "3");
    screen.awaitText("pane:proof:lipschitz", "Lipschitz is proved");

    screen.shortcut(KeyEvent.VK_S);
    screen.answerDialog("c.json");
    screen.awaitText("status", "Wrote");
    screen.openFile("c.json");
    screen.awaitText("pane:certificate", "It stretches by at most 3.");
  }

  @Test
  void theSettingsOfTheFirstReleaseOpenWhole() throws Exception {
    try (InputStream stored = getClass().getResourceAsStream("/first-release/workbench.json")) {
      Files.copy(stored, screen.settings());
    }
    screen.open();

    screen.awaitSelection(
        "--map lozi a=1.8 b=-0.2 --method cells --cone cone-field --from 1/3,0 --max-cells 500");
    for (String title :
        List.of("Parameter plane", "Proof", "Portrait", "Angles", "Cells", "Cycles")) {
      await("the tab " + title, () -> ScreenDriver.group(title).isPresent());
    }
    assertThat(ask(() -> ScreenDriver.text("field:max-cells"))).isEqualTo("500");
    screen.awaitText("plane:across-range", "0:2.2");
  }
}
