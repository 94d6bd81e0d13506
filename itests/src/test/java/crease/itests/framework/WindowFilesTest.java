package crease.itests.framework;

import static crease.itests.framework.InputDriver.ask;
import static crease.itests.framework.InputDriver.await;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import crease.figure.Desktop;
import crease.workbench.ChartCanvas;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.event.WindowListener;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.swing.JFrame;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What enters and leaves the real window. */
class WindowFilesTest {
  @RegisterExtension final Felix felix = new Felix();
  @RegisterExtension final ScreenDriver screen = new ScreenDriver(felix);

  @Test
  void exportsAreWhatTheCopiedCommandWrites() throws Exception {
    screen.openWith("preimages", "proof");
    screen.awaitText("pane:preimages", "Preimages");
    screen.shortcut(KeyEvent.VK_SHIFT, KeyEvent.VK_C);
    screen.awaitText("status", "Copied");
    Object copied =
        Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    String plot = "plot preimages --map bcnf tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 mu=1 --out ";
    assertThat(copied).isEqualTo("crease " + plot + "preimages.pdf");

    for (String format : List.of("png", "svg", "pdf")) {
      Path exported = screen.export(format.toUpperCase(Locale.ROOT), "window." + format);
      felix.gogo(plot + screen.file("shell." + format));
      assertThat(exported).hasSameBinaryContentAs(screen.file("shell." + format));
    }
    assertThat(Files.readAllLines(screen.export("data", "data.csv")))
        .startsWith("panel,series,kind,part,x,y,format")
        .anyMatch(row -> row.contains(",curve,") && row.endsWith(",crease-chart-1"));

    screen.awaitText("pane:proof", "Theorem");
    screen.clickTab("Proof");
    assertThat(Files.readString(screen.export("data", "proof.json")).strip())
        .isEqualTo(felix.gogo("(prove ((select) words)) json"));
    assertThat(screen.export("PDF", "proof.pdf")).content(ISO_8859_1).startsWith("%PDF");
  }

  @Test
  void aMapOfTheGalleryCanBeRetypedAndReturnsAtTheNextStart() throws Exception {
    screen.openWith("proof");
    screen.choose("family", "henon");
    screen.awaitText("pane:proof", "a smooth fold");

    type("x' = 1 - a*|x| + y; y' = 0.3x");
    screen.awaitText("reason:formulas", "write 0.3*x");
    String text = "x' = 1 - a*|x| + y; y' = 0.3*x; a = sqrt(3)";
    type(text);
    screen.awaitText("pane:proof", "Theorem");
    assertThat(screen.selection().command()).containsExactly("--map", text, "a=sqrt(3)");

    felix.service(Desktop.class).close();
    screen.open();
    assertThat(screen.selection().command()).containsExactly("--map", text, "a=sqrt(3)");
  }

  private void type(String formulas) throws Exception {
    JTextArea editor = screen.find("field:formulas", JTextArea.class);
    SwingUtilities.invokeAndWait(() -> editor.setText(formulas));
    screen.click("use-formulas");
  }

  @Test
  void aViewsOwnTableIsThatOfItsCommand() throws Exception {
    screen.openWith("orbit");
    await(
        "a figure",
        () -> ScreenDriver.showing(ChartCanvas.class).anyMatch(c -> c.dataArea().isPresent()));
    felix.gogo("orbit ((select) words) --out " + screen.file("shell.csv"));
    assertThat(screen.export("data", "window.csv"))
        .hasSameBinaryContentAs(screen.file("shell.csv"));
  }

  @Test
  void aFailureToCertifyGoesWithItsSelection() throws Exception {
    screen.openWith("proof");
    felix.gogo("select tauR=0.1 deltaR=0.2");
    screen.shortcut(KeyEvent.VK_S);
    screen.answerDialog("none");
    screen.awaitText("status", "no proof for bcnf tauL=1.35 deltaL=0.2 tauR=0.1 deltaR=0.2");
    assertThat(screen.file("none.json")).doesNotExist();

    felix.gogo("select tauR=-1.4 deltaR=2");
    assertThat(ask(() -> ScreenDriver.text("status"))).isEmpty();
  }

  @Test
  void anEditedMapFileIsMarkedAndNotCertifiedUntilItIsOpenedAgain() throws Exception {
    Path examples = Path.of(System.getProperty("crease.distribution"), "examples", "maps");
    String text = Files.readString(examples.resolve("bent-lozi.json"));
    Files.writeString(screen.file("bent.json"), text);
    screen.openWith("proof");
    screen.openFile("bent.json");
    screen.awaitText("pane:proof", "bent-lozi a=1.7");

    Files.writeString(screen.file("bent.json"), text.replace("bent-lozi", "edited"));
    // With no window manager, no event announces the user's return from an editor.
    Window window = ask(() -> ScreenDriver.showing(JFrame.class).findFirst().orElseThrow());
    SwingUtilities.invokeAndWait(
        () -> {
          for (WindowListener listener : window.getWindowListeners()) {
            listener.windowActivated(new WindowEvent(window, WindowEvent.WINDOW_ACTIVATED));
          }
        });
    screen.awaitText("reason:family", "has changed since it was opened");
    screen.shortcut(KeyEvent.VK_S);
    screen.answerDialog("saved");
    screen.awaitText("status", "has changed since it was opened");
    assertThat(screen.file("saved.json")).doesNotExist();

    screen.openFile("bent.json");
    screen.awaitText("pane:proof", "edited a=1.7");
    assertThat(ask(() -> ScreenDriver.named("reason:family"))).isEmpty();
  }

  @Test
  void aCertificateOfTheExponentAloneIsNotShownAsChaos() throws Exception {
    try (InputStream stored = getClass().getResourceAsStream("/first-release/collapse.json")) {
      Files.copy(stored, screen.file("collapse.json"));
    }
    screen.openWith("proof");
    screen.openFile("collapse.json");
    screen.awaitText("pane:certificate", "only the exponent is shown, not chaos");
    screen.awaitText("pane:certificate", "4 cells in which areas grow");
    assertThat(ask(() -> ScreenDriver.text("pane:certificate")))
        .contains("no proof of chaos")
        .doesNotContain("f has sensitive dependence");
  }

  @Test
  void aMapOfThreeVariablesIsProvedAndDrawnAtAPointAndOnABox() throws Exception {
    screen.openWith("proof", "cells");
    String others = " sigmaL=-0.3 deltaL=0.1 tauR=-1.7 sigmaR=-0.3 deltaR=0.1";
    felix.gogo("select --map bcnf3 tauL=1.6" + others);
    screen.awaitText("pane:proof", "Let f be the map bcnf3");
    screen.awaitText("pane:cells", "in which one direction grows");

    felix.gogo("select tauL=1.6:1.601");
    screen.awaitText("pane:proof", "any map in the box");

    screen.shortcut(KeyEvent.VK_S);
    screen.answerDialog("saved");
    screen.awaitText("status", "Wrote " + screen.file("saved.json"));
    screen.openFile("saved.json");
    screen.awaitText("pane:certificate", "valid: 1 certificate");
    screen.awaitText("pane:certificate", "in which one direction grows");
  }

  @Test
  void aMapFileOpensAndItsCertificateIsSavedCheckedAndDrawn() throws Exception {
    Path examples = Path.of(System.getProperty("crease.distribution"), "examples", "maps");
    Files.copy(examples.resolve("bent-lozi.json"), screen.file("bent.json"));
    screen.openWith("proof");
    screen.openFile("bent.json");
    screen.awaitText("pane:proof", "bent-lozi a=1.7 b=0.3");

    screen.shortcut(KeyEvent.VK_S);
    screen.answerDialog("saved");
    screen.awaitText("status", "Wrote " + screen.file("saved.json"));
    screen.openFile("saved.json");
    screen.awaitText("pane:certificate", "valid: 1 certificate");
    screen.awaitText("pane:certificate", "with their cones");
    assertThat(ask(() -> ScreenDriver.text("pane:certificate")))
        .contains("Checked as well")
        .doesNotContain("invalid");

    String honest = Files.readString(screen.file("saved.json"));
    Files.writeString(
        screen.file("forged.json"), honest.replaceFirst("\"rate\":\"[^\"]*\"", "\"rate\":\"9\""));
    screen.openFile("forged.json");
    screen.awaitText("pane:certificate", "invalid: 1 certificate");

    Files.writeString(screen.file("cut.json"), honest.substring(0, honest.length() / 2));
    screen.openFile("cut.json");
    screen.awaitText("pane:certificate", "Not checked");
    assertThat(ask(() -> ScreenDriver.text("pane:certificate"))).doesNotContain("cones");
  }
}
