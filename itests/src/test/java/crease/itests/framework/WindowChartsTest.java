package crease.itests.framework;

import static crease.itests.framework.InputDriver.ask;
import static crease.itests.framework.InputDriver.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.exact.Interval;
import crease.figure.Extent;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import javax.swing.JComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The mouse over charts, and the forms of their panes, in the real window. */
class WindowChartsTest {
  private static final String PORTRAIT = "pane:portrait";
  private static final String WINDOW = "field:window";

  /** A few pixels, in the units of the figures here. */
  private static final double SLACK = 0.03;

  @RegisterExtension final Felix felix = new Felix();
  @RegisterExtension final ScreenDriver screen = new ScreenDriver(felix);
  private final ChartDriver charts = new ChartDriver(screen);

  @Test
  void thePortraitAnswersTheMouseAndItsCommandDrawsWhatIsShown() throws Exception {
    screen.openWith("portrait");
    felix.gogo("select --map lozi a=1.7 b=0.5");
    screen.click("options");
    charts.fill(WINDOW, "-2:2,-1:1");

    screen.input().hover(charts.canvas(PORTRAIT), at(PORTRAIT, 1, 0.5));
    screen.awaitText("chart:pointer", "x = ");
    assertNear(numbers(ask(() -> ScreenDriver.text("chart:pointer"))), 1, 0.5);

    // One notch leaves 0.8 of each distance from the pointer.
    changeWindow(() -> screen.input().turnWheel(-1));
    assertNear(numbers(window().toString()), -1.4, 1.8, -0.7, 0.9);

    drag(PORTRAIT, InputEvent.BUTTON3_DOWN_MASK, 0, 0, 0.4, -0.2);
    assertNear(numbers(window().toString()), -1.8, 1.4, -0.5, 1.1);

    screen
        .input()
        .holding(
            KeyEvent.VK_SHIFT, () -> drag(PORTRAIT, InputEvent.BUTTON1_DOWN_MASK, 1, 0.8, -1, 0));
    assertNear(numbers(window().toString()), -1, 1, 0, 0.8);

    screen.input().click(charts.canvas(PORTRAIT), at(PORTRAIT, 0.5, 0.6));
    screen.input().click(charts.canvas(PORTRAIT), at(PORTRAIT, -0.5, 0.2));
    assertNear(numbers(ask(() -> ScreenDriver.text("field:orbit"))), 0.5, 0.6, -0.5, 0.2);
    screen.click("switch:cells");
    screen.click("switch:manifolds");

    charts.awaitAtRest(PORTRAIT);
    Path exported = screen.export("SVG", "shown.svg");
    assertThat(exported)
        .content()
        .contains("orbit of (0.", "orbit of (−0.", "The manifolds are estimates")
        .doesNotContain("cells of the proof");
    assertThat(drawnBy(charts.copiedCommand())).hasSameBinaryContentAs(exported);

    screen.click("clear:orbit");
    screen.click("chart:reset");
    charts.awaitAtRest(PORTRAIT);
    assertThat(charts.copiedCommand())
        .isEqualTo(
            "plot portrait --map lozi a=1.7 b=0.5 --layers attractor,manifolds --out portrait.pdf");

    felix.stop("crease.manifolds.views");
    await("its switch to go", () -> ScreenDriver.named("switch:manifolds").isEmpty());
    charts.awaitAtRest(PORTRAIT);
    assertThat(charts.copiedCommand()).contains("--layers attractor --out");
  }

  @Test
  void aZoomComputesBasinsAfreshAndBelongsToItsFamily() throws Exception {
    screen.openWith("basins");
    felix.gogo("select --map lozi a=1.7 b=0.5");
    screen.enter("cells", "2");
    charts.fill(WINDOW, "-2:2,-1:1");
    charts.awaitAtRest("pane:basins");
    screen.click("chart:in");
    charts.awaitAtRest("pane:basins");

    // The centres of the four cells of -1:1,-0.5:0.5.
    assertThat(screen.export("data", "basins.csv")).content().contains("-0.5,-0.25,", "0.5,0.25,");

    felix.gogo("select --map henon");
    assertThat(ask(() -> ScreenDriver.text(WINDOW))).isEmpty();
    felix.gogo("select --map lozi");
    assertThat(window()).hasToString("-1:1,-0.5:0.5");
  }

  @Test
  void aPaneHasItsOwnParameterRangeAndStart() throws Exception {
    screen.openWith("diagram", "orbit", "analysis:diagram");
    felix.gogo("select --map lozi a=1.7 b=0.5 --from 7,7");
    screen.choose("parameter", "b");
    charts.fill("field:range", "0.1:0.3");
    charts.awaitAtRest("pane:diagram");
    screen.clickTab("Diagram");
    assertThat(screen.export("SVG", "diagram.svg")).content().contains("0.1 ≤ ", " ≤ 0.3");
    assertThat(charts.copiedCommand())
        .isEqualTo(
            "plot diagram --map lozi a=1.7 b=0.5 --parameter b --range 0.1:0.3 --out diagram.pdf");

    screen.clickTab("Orbit");
    charts.awaitAtRest("pane:orbit");
    assertThat(screen.export("data", "orbit.csv")).content().contains("\n1,1.0,0.0,");

    screen.clickTab("Diagram report");
    charts.fill("field:parameters", "a=1:1.5:3");
    screen.awaitText("pane:analysis:diagram", "Orbit diagram (estimate)");
    charts.awaitAtRest("pane:analysis:diagram");
    assertThat(charts.copiedCommand()).isEqualTo("diagram --map lozi a=1:1.5:3 b=0.5");
    assertThat(screen.selection().box()).hasToString("a=1.7 b=0.5");
  }

  /** The view {@code angles} knows nothing of zooming, and has two panels. */
  @Test
  void anyViewZoomsAndItsCommandDrawsThat() throws Exception {
    screen.openWith("angles");
    charts.awaitAtRest("pane:angles");
    screen.click("chart:in");
    charts.awaitAtRest("pane:angles");

    String command = charts.copiedCommand();
    // The middle half of 0 to pi, across and up.
    assertThat(command).contains("--window 0.785:2.356,0.785:2.356");
    assertThat(drawnBy(command)).hasSameBinaryContentAs(screen.export("SVG", "shown.svg"));
  }

  /** The slider is stepped to and fro for as long as the test looks, so it never rests. */
  @Test
  void thePortraitFollowsASliderAtOnceAndTheProofWhenItRests() throws Exception {
    screen.openWith("portrait", "proof");
    felix.gogo("select --map lozi a=1.7 b=0.5");
    charts.awaitAtRest(PORTRAIT);
    InputDriver.focus(screen.find("slider:a", JComponent.class));
    AtomicInteger moves = new AtomicInteger();
    await(
        "a preview while the proof waits",
        () -> {
          screen
              .input()
              .press(moves.incrementAndGet() % 2 == 0 ? KeyEvent.VK_UP : KeyEvent.VK_DOWN);
          return ScreenDriver.text(PORTRAIT).contains("Preview")
              && ScreenDriver.text("pane:proof").contains("Proving…");
        });

    screen.awaitText(PORTRAIT, "Phase portrait");
    screen.awaitText("pane:proof", "Chaos is proved");
  }

  private Path drawnBy(String command) {
    Path file = screen.file("command.svg");
    felix.run(command.replaceFirst("\\w+\\.pdf", file.toString()));

    return file;
  }

  private void drag(String pane, int button, double x0, double y0, double x1, double y1) {
    JComponent canvas = charts.canvas(pane);
    Point from = at(pane, x0, y0);
    Point to = at(pane, x1, y1);
    changeWindow(() -> screen.input().drag(button, canvas, from, canvas, to));
  }

  private void changeWindow(Runnable gesture) {
    String before = ask(() -> ScreenDriver.text(WINDOW));
    gesture.run();
    await("another window", () -> !ScreenDriver.text(WINDOW).equals(before));
  }

  private static Extent window() {
    return Extent.parse(ask(() -> ScreenDriver.text(WINDOW)));
  }

  /** The pixel of a point, once the picture shows the window. */
  private Point at(String pane, double x, double y) {
    charts.awaitAtRest(pane);
    Rectangle2D area = charts.dataArea(pane);
    return new Point(
        (int) Math.round(area.getMinX() + area.getWidth() * share(x, window().across())),
        (int)
            Math.round(area.getMaxY() - area.getHeight() * share(y, window().up().orElseThrow())));
  }

  private static double share(double value, Interval range) {
    return (value - range.low().toDouble()) / range.width().toDouble();
  }

  private static List<Double> numbers(String text) {
    return Pattern.compile("-?\\d[\\d.]*")
        .matcher(text)
        .results()
        .map(number -> Double.valueOf(number.group()))
        .toList();
  }

  private static void assertNear(List<Double> found, double... expected) {
    assertThat(found.stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(expected, within(SLACK));
  }
}
