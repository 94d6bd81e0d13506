package crease.itests.framework;

import static crease.itests.framework.InputDriver.ask;
import static crease.itests.framework.InputDriver.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.Assignment;
import crease.workbench.Theme;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The plane of parameters in the real window. */
class WindowPlaneTest {
  private static final String PANE = "pane:plane";
  private static final int BOX_COLOUR = 0xFF0B3C8C;
  private static final int PROVED_COLOUR = 0xFF0072B2;

  @RegisterExtension final Felix felix = new Felix();
  @RegisterExtension final ScreenDriver screen = new ScreenDriver(felix);
  private final ChartDriver charts = new ChartDriver(screen);

  /** The points are those of the paper's figure of three phase portraits. */
  @Test
  void itOpensOnThePapersSliceAndTheProofFollowsClicksAndDrags() throws Exception {
    screen.openWith("plane", "proof");
    screen.awaitText(PANE, "Stable cycles");
    assertThat(List.of(range("across"), range("up"))).hasToString("[-3:3, 0:2]");
    screen.awaitText("pane:proof", "Chaos is proved");

    screen.click("plane:options");
    chooseTheFiveSteps();
    screen.input().click(canvas(), at(-0.7, 1.35));
    assertSelectedNear(-0.7, 1.35);
    screen.awaitText("plane:value", "undecided");
    screen.awaitText("pane:proof", "A stable cycle of period 5 is proved");

    screen.input().drag(canvas(), at(-0.7, 1.35), canvas(), at(-1.4, 1.35));
    assertSelectedNear(-1.4, 1.35);
    screen.awaitText("plane:value", "chaos, proved");
    screen.awaitText("pane:proof", "Chaos is proved");

    charts.fill("plane:across-range", "-0.71:-0.69");
    charts.fill("plane:up-range", "1.34:1.36");
    screen.choose("plane:measure", "regime");
    screen.awaitText(PANE, "Stable cycles");
    screen.input().hover(canvas(), at(-0.7, 1.35));
    screen.awaitText("plane:value", "period 5");
  }

  /**
   * The induced map takes no Lozi map with b > 0. Misiurewicz proved a strange attractor in these
   * ranges, and cells find it at every point.
   */
  @Test
  void proofsByAutoFillInBehindTheEstimateUnlessAMethodIsChosen() throws Exception {
    screen.openWith("plane");
    felix.gogo("select --map lozi a=1.72 b=0.28");
    await("Lozi's axes", () -> ScreenDriver.choices("plane:across").equals(List.of("a", "b")));
    charts.fill("plane:across-range", "1.7:1.8");
    charts.fill("plane:up-range", "0.2:0.3");

    screen.awaitText("plane:pointer", "Trying auto on");
    InputDriver.Spot spot = new InputDriver.Spot(canvas(), at(1.76, 0.225));
    await("a proof", () -> screen.input().colourAt(spot) == PROVED_COLOUR);
    screen.click("plane:pause");
    screen.awaitText("plane:pointer", "paused");
    screen.input().hover(canvas(), spot.at());
    screen.awaitText("plane:value", "chaos, proved");
    screen.menu("Edit", "Copy as command");
    screen.awaitText("status", "--measure regime --method auto");

    screen.click("plane:options");
    charts.fill("plane:--method", "induced");
    await("no more proofs", () -> ScreenDriver.named("plane:pause").isEmpty());
    screen.input().hover(canvas(), at(1.76, 0.225));
    screen.awaitText("plane:value", "(estimate)");
  }

  @Test
  void theControlsOfANarrowPlaneStayWithinReach() throws Exception {
    openWithProofs();
    JComponent pane = screen.find(PANE, JComponent.class);
    ask(Executors.callable(() -> SwingUtilities.getRoot(pane).setSize(700, 700)));
    await("a narrow pane", () -> InputDriver.isAtRest(pane) && pane.getWidth() < 450);
    await(
        "room for each control",
        () -> {
          List<Rectangle> places =
              Stream.of("options", "Select", "Box", "across-range", "up-range", "reset")
                  .map(name -> ScreenDriver.named("plane:" + name).orElseThrow())
                  .map(part -> SwingUtilities.convertRectangle(part, part.getVisibleRect(), pane))
                  .toList();
          return places.stream()
              .allMatch(
                  one ->
                      one.width > 30
                          && one.height > 15
                          && places.stream().filter(one::intersects).count() == 1);
        });
  }

  @Test
  void zoomPanAxesAndBundlesChangeWhatIsSwept() throws Exception {
    openWithProofs();
    screen.input().hover(canvas(), at(0, 1));
    screen.input().turnWheel(-1);
    await("a zoom", () -> !text("plane:across-range").equals("-3:3"));
    assertThat(range("across").width().toDouble()).isCloseTo(6 / 1.25, within(0.02));

    awaitFinest();
    screen.click("plane:Pan");
    screen.input().drag(canvas(), at(0, 1), canvas(), at(1, 1));
    assertThat(range("across").middle().toDouble()).isCloseTo(-1, within(0.05));
    assertThat(screen.selection().box().value("tauR")).hasToString("-1.4");

    charts.fill("plane:across-range", "2:1");
    screen.awaitText("plane:reason", "reversed");
    screen.choose("plane:across", "deltaR");
    screen.choose("plane:colour", "step");
    screen.awaitText(PANE, "Where the five steps stop");
    assertThat(copied()).contains(" tauR=-1.4 deltaR=0:4:", "--colour step --across deltaR");

    charts.fill("plane:--max-p", "none");
    screen.awaitText("plane:reason", "the field 'max-p' must be a whole number");

    assertThat(ask(() -> ScreenDriver.choices("plane:measure"))).contains("regime");
    felix.stop("crease.regimes");
    await("the measure to leave", () -> !ScreenDriver.choices("plane:measure").contains("regime"));
    felix.restore();
    await("the measure to return", () -> ScreenDriver.choices("plane:measure").contains("regime"));

    felix.gogo("select --map lozi a=1.7 b=0.5");
    await("Lozi's axes", () -> ScreenDriver.choices("plane:across").equals(List.of("a", "b")));
    screen.awaitText(PANE, "Stable cycles");
  }

  @Test
  void theDataOfAStripIsWhatTheCopiedCommandWrites() throws Exception {
    Files.writeString(
        screen.file("line.json"),
        """
        {"format": "crease-map/1", "name": "line", "parameters": {"a": "1.7"}, "pieces": [
          {"name": "L", "where": ["x <= 0"], "x": "1 + a*x + y", "y": "0.5*x"},
          {"name": "R", "where": ["x >= 0"], "x": "1 - a*x + y", "y": "0.5*x"}]}
        """);
    screen.openWith("plane");
    screen.openFile("line.json");
    await("one axis", () -> ScreenDriver.choices("plane:across").equals(List.of("a")));
    charts.fill("plane:across-range", "1.7:9.7");
    screen.awaitText("plane:pointer", "Auto has tried all 801 points");
    assertThat(dataOfTheCommand("a=1.7:9.7:801 --measure regime --method auto", "auto"))
        .content()
        .contains(",chaos,");

    screen.click("plane:options");
    screen.choose("plane:measure", "lyapunov");
    screen.awaitText(PANE, "Largest Lyapunov exponent");
    dataOfTheCommand("a=1.7:9.7:801 --measure lyapunov", "lyapunov");
    assertThat(screen.export("SVG", "window.svg")).content().contains("<image");
  }

  /** The exported data, which the copied command must write too. */
  private Path dataOfTheCommand(String words, String name) throws Exception {
    String command = copied();
    assertThat(command).startsWith("sweep --map " + screen.file("line.json") + " " + words);
    Path table = screen.file(name + "-shell.csv");
    felix.gogo(command.replace("plane.pdf", screen.file("shell.pdf") + " --out " + table));
    Path exported = screen.export("data", name + ".csv");
    assertThat(exported).hasSameBinaryContentAs(table);
    return exported;
  }

  @Test
  void aDraggedRectangleIsCoveredAndItsFolderOpensUnlessItIsForged() throws Exception {
    openWithProofs();
    charts.fill("plane:across-range", "-1.45:-1.35");
    charts.fill("plane:up-range", "1.3:1.4");
    awaitFinest();
    screen.click("plane:Box");
    screen.input().drag(canvas(), at(-1.42, 1.37), canvas(), at(-1.38, 1.33));
    Path folder = screen.file("boxes");
    charts.fill("plane:folder", folder.toString());
    charts.fill("plane:resolution", "0");
    screen.click("plane:cover");
    screen.awaitText("plane:cover-reason", "must be above 0");
    charts.fill("plane:resolution", "0.005");
    screen.click("plane:cover");
    screen.awaitText("plane:covered", "100% is proved");
    await("the job to end", () -> ScreenDriver.named("cancel").isEmpty());
    awaitFinest();
    InputDriver.Spot inside = new InputDriver.Spot(canvas(), at(-1.413, 1.337));
    await("a proved box", () -> screen.input().colourAt(inside) == BOX_COLOUR);

    String command = copied();
    assertThat(command)
        .startsWith("cover --map bcnf")
        .contains("--resolution 0.005 --out " + folder);
    assertThat(felix.fields(command.replace(" --plot covering.pdf", "")))
        .containsEntry("wholeBox", true);
    Path live = screen.export("data", "live.csv");
    assertThat(live)
        .content()
        .startsWith("tauL_low,tauL_high,tauR_low,tauR_high,deltaL,deltaR,mu,claim,rate,period,")
        .endsWith(",crease-boxes-2\n");

    screen.openFile("boxes/request.json");
    screen.awaitText("pane:covering", "Valid: 100% is proved");
    screen.awaitText("pane:covering", "in which every map is chaotic");
    screen.clickTab("Covering");
    assertThat(screen.export("data", "saved.csv")).hasSameBinaryContentAs(live);
    assertThat(
            ask(
                () ->
                    ScreenDriver.named("covering:verdict").orElseThrow().getForeground().getRGB()))
        .isEqualTo(Theme.LIGHT.good().getRGB());

    screen.menu("File", "Quit");
    screen.open();
    screen.awaitText("pane:covering", "Valid: 100% is proved");

    try (Stream<Path> files = Files.list(folder.resolve("certificates"))) {
      for (Path file : files.toList()) {
        Files.writeString(
            file, Files.readString(file).replaceAll("\"rate\":\"[^\"]*\"", "\"rate\":\"9\""));
      }
    }
    screen.openFile("boxes/request.json");
    screen.awaitText("pane:covering", "Invalid");
    assertThat(ask(() -> ScreenDriver.text("pane:covering")))
        .doesNotContain("every map is chaotic");
  }

  /** The Lozi map's cycle of period 2 is stable for a between 1 - b and 1 + b. */
  @Test
  void anAtlasOpensWithBothItsClaims() throws Exception {
    felix.run(
        "cover --map lozi a=1.1:1.6 b=0.3 --resolution 0.07 --claim chaos,stable --out "
            + screen.file("atlas"));
    screen.openWith("plane");
    screen.openFile("atlas/request.json");

    screen.awaitText("pane:covering", "for stable cycles, 37.5% is proved");
    screen.awaitText("pane:covering", "Where chaos and stable cycles are proved");
  }

  @Test
  void aLongCoveringIsCancelled() throws Exception {
    openWithProofs();
    screen.click("plane:Box");
    screen.input().drag(canvas(), at(-2.5, 1.8), canvas(), at(2.5, 0.2));
    charts.fill("plane:folder", screen.file("long").toString());
    charts.fill("plane:resolution", "1e-5");
    screen.click("plane:cover");
    screen.awaitText("jobs", "Covering: level");
    screen.click("cancel");
    screen.awaitText("status", "Covering was cancelled");
    await(
        "the button to return", () -> ScreenDriver.named("plane:cover").orElseThrow().isEnabled());
  }

  private void openWithProofs() throws Exception {
    screen.openWith("plane");
    screen.click("plane:options");
    chooseTheFiveSteps();
  }

  private void chooseTheFiveSteps() {
    screen.choose("plane:measure", "proof");
    charts.fill("plane:--method", "induced");
    awaitFinest();
  }

  /** Until the last picture is drawn, a longer legend may move the plane under the pointer. */
  private void awaitFinest() {
    await(
        "the picture of the finest grid",
        () ->
            ScreenDriver.named("plane:finer").orElseThrow().isEnabled()
                && ScreenDriver.within(ScreenDriver.named(PANE).orElseThrow(), JComponent.class)
                    .map(part -> part.getAccessibleContext())
                    .filter(Objects::nonNull)
                    .noneMatch(part -> "Computing…".equals(part.getAccessibleDescription())));
  }

  private void assertSelectedNear(double tauR, double tauL) {
    Rational across = screen.selection().box().value("tauR");
    Rational up = screen.selection().box().value("tauL");
    assertThat(across.toDouble()).isCloseTo(tauR, within(0.02));
    assertThat(up.toDouble()).isCloseTo(tauL, within(0.02));
    assertThat(List.of(across, up)).allMatch(value -> value.toString().matches("-?\\d\\.\\d{1,3}"));
  }

  private JComponent canvas() {
    return charts.canvas(PANE);
  }

  /** The pixel of two values. */
  private Point at(double across, double up) {
    Rectangle2D area = charts.dataArea(PANE);
    return new Point(
        (int) Math.round(area.getMinX() + area.getWidth() * share(across, range("across"))),
        (int) Math.round(area.getMaxY() - area.getHeight() * share(up, range("up"))));
  }

  private static double share(double value, Interval range) {
    return (value - range.low().toDouble()) / range.width().toDouble();
  }

  private static Interval range(String side) {
    return Assignment.parse("x=" + ask(() -> text("plane:" + side + "-range"))).range();
  }

  private static String text(String field) {
    return ((JTextField) ScreenDriver.named(field).orElseThrow()).getText();
  }

  /** The words after {@code crease}. */
  private String copied() throws Exception {
    awaitFinest();
    return charts.copiedCommand();
  }
}
