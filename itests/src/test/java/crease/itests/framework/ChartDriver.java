package crease.itests.framework;

import static crease.itests.framework.InputDriver.ask;
import static crease.itests.framework.InputDriver.await;
import static crease.itests.framework.InputDriver.awaitValue;

import crease.workbench.ChartCanvas;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.JTextField;

/** Works the chart of a pane, which is named as {@code pane:portrait} is. */
record ChartDriver(ScreenDriver screen) {
  JComponent canvas(String pane) {
    JComponent whole = screen.find(pane, JComponent.class);
    return awaitValue(
        "the chart of " + pane,
        () -> ScreenDriver.within(whole, ChartCanvas.class).findAny().map(ChartCanvas::component));
  }

  /** The pixels within the axes of the current picture. */
  Rectangle2D dataArea(String pane) {
    ChartCanvas canvas = (ChartCanvas) canvas(pane);
    return awaitValue(
        "a current picture",
        () -> InputDriver.isAtRest(canvas.component()) ? canvas.dataArea() : Optional.empty());
  }

  /** Waits until no other picture is on its way. */
  void awaitAtRest(String pane) {
    JComponent canvas = canvas(pane);
    await(
        "the last picture of " + pane,
        () -> {
          AccessibleContext state = canvas.getAccessibleContext();
          return Stream.of(state.getAccessibleName(), state.getAccessibleDescription())
              .noneMatch("Computing…"::equals);
        });
  }

  /** Fills a field and commits it at once: a colon is on another key in each keyboard layout. */
  void fill(String name, String text) {
    JTextField field = screen.find(name, JTextField.class);
    ask(
        Executors.callable(
            () -> {
              field.setText(text);
              field.postActionEvent();
            }));
  }

  /** Copies the active pane as a command, and gives the words after {@code crease}. */
  String copiedCommand() throws Exception {
    screen.menu("Edit", "Copy as command");
    screen.awaitText("status", "Copied");
    Object line = Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    return line.toString().substring("crease ".length());
  }
}
