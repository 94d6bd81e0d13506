package crease.itests.framework;

import static crease.itests.framework.InputDriver.ask;
import static crease.itests.framework.InputDriver.await;
import static java.awt.event.KeyEvent.VK_2;
import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_END;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_M;
import static java.awt.event.KeyEvent.VK_MINUS;
import static java.awt.event.KeyEvent.VK_PAGE_DOWN;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_UP;
import static java.awt.event.KeyEvent.VK_X;
import static java.awt.event.KeyEvent.VK_Y;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;

import crease.figure.Desktop;
import crease.itests.framework.InputDriver.Spot;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.text.BadLocationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.FrameworkUtil;

/** The sliders, undo, the editor of formulas and the menus, in the real window. */
class WindowFormTest {
  @RegisterExtension final Felix felix = new Felix();
  @RegisterExtension final ScreenDriver screen = new ScreenDriver(felix);

  @Test
  void aDragAndARunOfStepsAreEachOneUndo() throws Exception {
    screen.openWith("none");
    InputDriver input = screen.input();
    JSlider slider = screen.find("slider:tauL", JSlider.class);
    input.drag(slider, ask(() -> Spot.middle(slider).at()), slider, new Point(-20, 5));
    screen.awaitSelection("tauL=0 ");
    screen.shortcut(VK_Z);
    screen.awaitSelection("tauL=1.35 ");
    screen.shortcut(VK_Y);
    screen.awaitSelection("tauL=0 ");

    screen.enter("tauR", "-1.5");
    screen.awaitSelection("tauR=-1.5 ");
    input.press(VK_UP);
    input.press(VK_SHIFT, VK_UP);
    input.press(VK_PAGE_DOWN);
    screen.awaitSelection("tauR=-1.589 ");
    screen.menu("Edit", "Undo");
    screen.awaitSelection("tauR=-1.5 ");

    felix.gogo("select tauL=1.7:1.71 mu=4700");
    InputDriver.focus(slider);
    input.press(VK_DOWN);
    screen.awaitSelection("tauL=1.69:1.7 ");
    input.hover(screen.find("field:mu", JComponent.class), new Point(9, 9));
    input.turnWheel(-2);
    screen.awaitSelection("mu=4900");

    screen.choose("method", "cells");
    screen.choose("family", "lozi");
    screen.shortcut(VK_Z);
    screen.awaitSelection("mu=4900 --method cells");
    screen.shortcut(VK_Z);
    await("the options to go", () -> screen.selection().optionWords().isEmpty());
    screen.shortcut(VK_SHIFT, VK_Z);
    screen.awaitSelection("--method cells");
  }

  @Test
  void formulasAreMarkedAsTheyAreTypedAndOutliveOtherChanges() throws Exception {
    screen.openWith("none");
    InputDriver input = screen.input();
    screen.click("Gallery…");
    await("the gallery", screen.find("family", JComboBox.class)::isPopupVisible);
    screen.choose("family", "lozi");
    JTextArea editor = screen.find("field:formulas", JTextArea.class);
    InputDriver.focus(editor);
    screen.shortcut(VK_END);
    Stream.of(VK_MINUS, VK_2, VK_X).forEach(input::press);
    screen.awaitText("reason:formulas", "a * is missing");
    String lozi = "x' = 1 - a*abs(x) + y\ny' = b*x";
    assertThat(ask(() -> underlined(editor))).containsExactly(lozi.length() + 2, lozi.length() + 3);

    felix.gogo("select a=1.6");
    assertThat(ask(() -> ScreenDriver.text("field:formulas"))).isEqualTo(lozi + "-2x");
    screen.shortcut(VK_Z);
    await("the mark to go", () -> ScreenDriver.named("reason:formulas").isEmpty());
    screen.shortcut(VK_ENTER);
    screen.awaitSelection("--map " + lozi + "-2 a=1.6 b=0.5");

    screen.shortcut(VK_Z);
    screen.awaitSelection("--map lozi a=1.6");
    assertThat(ask(() -> ScreenDriver.text("field:formulas"))).isEqualTo(lozi);

    screen.click("New map");
    screen.awaitSelection("a = 1.7; b = 0.5 a=1.7 b=0.5");
    await(
        "the text to be ready for typing", () -> editor.getText().equals(editor.getSelectedText()));
  }

  @Test
  void theMenusRaisePanesAndGiveHelp() throws Exception {
    screen.openWith("proof", "portrait", "cycles");
    screen.clickTab("Proof");
    screen.shortcut(VK_M);
    await("one group", () -> ScreenDriver.group("Cycles").isEmpty());
    screen.menu("View", "Cycles");
    screen.find("pane:cycles", JComponent.class);

    screen.menu("Help", "About Crease");
    screen.awaitText("about", "Crease " + FrameworkUtil.getBundle(Desktop.class).getVersion());
    JComponent about = screen.find("about", JComponent.class);
    screen
        .input()
        .click(ask(() -> ScreenDriver.within(about, JButton.class).findAny().orElseThrow()));
    await("the dialog to close", () -> !about.isShowing());

    screen.menu("Help", "Gestures and keys");
    screen.awaitText("page", "Ctrl-Shift-Z");
    JEditorPane page = screen.find("page", JEditorPane.class);
    clickWords(page, "writing formulas");
    await("the link's heading at the top", () -> wordsFromTheTop(page).startsWith("Statements"));
    screen.click("Back");
    await("the first page again", () -> wordsFromTheTop(page).startsWith("Gestures and keys"));
  }

  private static List<Integer> underlined(JTextArea editor) {
    return Stream.of(editor.getHighlighter().getHighlights())
        .flatMap(mark -> Stream.of(mark.getStartOffset(), mark.getEndOffset()))
        .toList();
  }

  private void clickWords(JEditorPane page, String words) {
    screen
        .input()
        .click(
            words,
            () -> {
              int offset =
                  page.getDocument().getText(0, page.getDocument().getLength()).indexOf(words);
              Rectangle place = page.modelToView2D(offset + 2).getBounds();
              place.width = 2;
              return Optional.of(Spot.middle(page, place));
            });
  }

  private static String wordsFromTheTop(JEditorPane page) throws BadLocationException {
    int top = page.viewToModel2D(new Point(0, page.getVisibleRect().y + 2));
    return page.getDocument().getText(top, page.getDocument().getLength() - top).strip();
  }
}
