package crease.charts.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.base.BadInputException;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.ParameterAxis;
import crease.charts.View;
import crease.exact.Interval;
import crease.figure.Figure;
import crease.figure.Subject;
import crease.model.Assignment;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureOptionsTest {
  private record Ready(JFreeChart chart) implements Subject {}

  private static final class ReadyView implements View<Ready> {
    private final List<Option<?>> own = new ArrayList<>();
    private Options received = Options.NONE;

    @Override
    public String name() {
      return "ready";
    }

    @Override
    public String description() {
      return "the chart that it is given";
    }

    @Override
    public Class<Ready> subjectType() {
      return Ready.class;
    }

    @Override
    public List<Option<?>> options() {
      return own;
    }

    @Override
    public JFreeChart chart(Ready ready) {
      return ready.chart();
    }

    @Override
    public JFreeChart chart(Ready ready, Options options) {
      received = options;
      return ready.chart();
    }
  }

  private final ReadyView view = new ReadyView();
  @TempDir Path folder;

  /** Nothing of Crease's: stock axes t and "Height (m)", a title, a subtitle and a legend. */
  private static JFreeChart stock() {
    XYSeries series = new XYSeries("measured");
    series.add(1, 10);
    series.add(3, 30);
    JFreeChart chart =
        ChartFactory.createXYLineChart(
            "Heading", "t", "Height (m)", new XYSeriesCollection(series));
    chart.addSubtitle(new TextTitle("Remark"));
    return chart;
  }

  private static JFreeChart empty(ValueAxis across, ValueAxis up) {
    return HouseStyle.chart(new Drawing().plot(across, up), "Heading", List.of("Remark"));
  }

  private static JFreeChart square() {
    return empty(
        HouseStyle.axis("$τ_{L}$", new Range(-2, 2)), HouseStyle.axis("$y$", new Range(-2, 2)));
  }

  /** Draws with k = 0.5, under options that are each a name and a value. */
  private Path write(JFreeChart chart, String name, String... words) throws IOException {
    Options options = Options.NONE;
    for (int i = 0; i < words.length; i += 2) {
      options = options.with(words[i], words[i + 1]);
    }
    ChartFigures figures = new ChartFigures();
    figures.addView(view);
    ParameterBox box =
        ParameterBox.of(List.of(Assignment.parse("k=0.5"), Assignment.parse("wide=0:1")));
    Path file = folder.resolve(name);
    figures.write(new Figure("ready", new Ready(chart), Optional.of(box)), options, file);
    return file;
  }

  /** The polylines of a curve, as {@code --data} gives them. */
  private List<List<Point2D>> traced(JFreeChart chart, String curve) throws IOException {
    Path data = folder.resolve("data.csv");
    write(chart, "figure.svg", "curve", curve, "data", data.toString());
    Map<String, List<Point2D>> parts =
        Files.readAllLines(data).stream()
            .filter(row -> row.contains(",curve,"))
            .map(row -> row.substring(row.indexOf(",curve,")).split(",", -1))
            .collect(
                Collectors.groupingBy(
                    cells -> cells[2],
                    Collectors.mapping(
                        cells ->
                            new Point2D.Double(
                                Double.parseDouble(cells[3]), Double.parseDouble(cells[4])),
                        Collectors.toList())));
    return List.copyOf(parts.values());
  }

  @Test
  void aStockChartTakesThemAll() throws IOException {
    JFreeChart chart = stock();
    Path data = folder.resolve("data.csv");

    Path file =
        write(
            chart,
            "a.svg",
            "axes",
            "Height,t",
            "window",
            "0:40,-1:5",
            "size",
            "3.5x2.5in",
            "font-size",
            "8",
            "bare",
            "true",
            "xlabel",
            "<cost> in $",
            "ylabel",
            "time",
            "curve",
            "Height = 20",
            "data",
            data.toString());

    assertThat(chart.getXYPlot().getRangeAxis().getRange()).isEqualTo(new Range(0, 40));
    assertThat(chart.getXYPlot().getDomainAxis().getRange()).isEqualTo(new Range(-1, 5));
    assertThat(chart.getXYPlot().getDomainAxis().getLabel()).isEqualTo("time");
    assertThat(file)
        .content()
        .contains("width=\"252pt\"", "height=\"180pt\"", ">&lt;cost&gt; in $<")
        .contains(">measured<", ">Height = 20<")
        .doesNotContain("Heading", "Remark", "Height (m)");
    assertThat(Files.readAllLines(data)).contains("1,measured,point,1,30.0,3.0,crease-chart-1");
  }

  @ParameterizedTest
  @CsvSource({
    "8x6cm, 945, 709",
    "8cmx6cm, 945, 709",
    "3.4x2.5in, 1020, 750",
    "2in x 5.08CM, 600, 600"
  })
  void aPngHasItsSizeAt300DotsAnInch(String size, int width, int height) throws IOException {
    BufferedImage image = ImageIO.read(write(square(), "a.png", "size", size).toFile());

    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
    assertThat(image.getRGB(width - 1, height - 1)).isEqualTo(Color.WHITE.getRGB());
  }

  @Test
  void theFontSizeIsThatOfTheNumbers() throws IOException {
    assertThat(write(square(), "a.svg", "font-size", "18"))
        .content()
        .contains("font-size=\"9px\"", "transform=\"scale(2,2)\"", "width=\"432pt\"");
  }

  @Test
  void aViewKeepsItsOwnOptionOfTheSameName() throws IOException {
    view.own.addAll(List.of(Option.whole("size", "of its grid", 1, 9), Option.flag("data", "too")));

    Path file = write(square(), "a.svg", "size", "7", "data", "true", "bare", "true");

    assertThat(view.received).isEqualTo(Options.NONE.with("size", "7").with("data", "true"));
    assertThat(file).content().contains("width=\"432pt\"").doesNotContain("Remark");
  }

  @Test
  void aCircleIsOneClosedLine() throws IOException {
    List<List<Point2D>> lines = traced(square(), "tauL^2 + y^2 = 2*k");

    assertThat(lines).hasSize(1);
    assertThat(lines.get(0))
        .endsWith(lines.get(0).get(0))
        .allSatisfy(z -> assertThat(z.distance(0, 0)).isCloseTo(1, within(1e-9)));
  }

  @Test
  void noLineCrossesAPoleOrAJump() throws IOException {
    List<List<Point2D>> hyperbola = traced(square(), "y = 0.1/(tauL - 0.3)");
    List<List<Point2D>> stairs = traced(square(), "y = if(tauL <= 1, floor(tauL)/2, 1.5)");

    assertThat(hyperbola).hasSize(2);
    assertThat(hyperbola.stream().flatMap(List::stream))
        .allSatisfy(z -> assertThat(z.getY() * (z.getX() - 0.3)).isCloseTo(0.1, within(1e-8)));
    assertThat(stairs)
        .hasSize(4)
        .allSatisfy(
            step ->
                assertThat(step)
                    .allSatisfy(
                        z -> assertThat(z.getY()).isCloseTo(step.get(0).getY(), within(1e-9))));
  }

  @Test
  void aCurveReachesTheEdgeOfItsDomain() throws IOException {
    List<List<Point2D>> root = traced(square(), "y = sqrt(tauL)");

    assertThat(root).hasSize(1);
    assertThat(root.get(0)).anyMatch(z -> z.distance(0, 0) < 0.02).allMatch(z -> z.getX() >= 0);
  }

  @Test
  void curvesAreInTheUnitsOfLogarithmicAndShiftedAxes() throws IOException {
    Interval narrow = Assignment.parse("a=1.35:1.350001").range();
    JFreeChart own =
        empty(
            ParameterAxis.of("a", narrow, narrow).axis(),
            HouseStyle.logarithmAxis("$n$", new Range(0, 3)));
    JFreeChart other = stock();
    other.getXYPlot().setRangeAxis(new LogAxis("n"));
    Path file = Files.writeString(folder.resolve("points.csv"), "n;t\n20;1,5\n-1;2\n");

    assertThat(traced(own, "n = (a - 1.35)*1e9").get(0))
        .hasSizeGreaterThan(400)
        .allSatisfy(
            z -> assertThat(Math.pow(10, z.getY())).isCloseTo(z.getX() * 1e9, within(1e-3)));
    List<List<Point2D>> points = traced(other, file.toString());
    assertThat(points).hasSize(1);
    assertThat(points.get(0)).singleElement().matches(z -> z.distance(1.5, 20) < 1e-9);
  }

  @Test
  void aShiftedAxisStillSaysSoUnderAnotherLabel() throws IOException {
    Interval narrow = Assignment.parse("a=1.35:1.350001").range();
    ValueAxis axis = ParameterAxis.of("a", narrow, narrow).axis();

    write(empty(axis, HouseStyle.angleAxis("$θ$")), "a.svg", "xlabel", "slope $\\alpha_1$");

    assertThat(axis.getLabel()).isEqualTo("slope $α_1$ − 1.35");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size      | 8x6           | write WxH in cm or in
          size      | 8x600cm       | from 2 to 60 cm
          size      | 2x2cm         | no room for the plot
          font-size | 0             | from 4 to 36 points
          window    | 1:0,0:1       | from low to high
          axes      | x,y           | has the axes tauL,y
          curve     | absent.csv    | is no file
          curve     | y <= 1        | one = between them
          curve     | y = 2 tauL    | --curve:
          curve     | y = x         | the figure's axes are tauL and y
          curve     | y = wide      | no fixed parameter
          curve     | k = 1         | names no axis
          data      | data.txt      | must end in .csv
          data      | absent/a.csv  | folder does not exist
          """)
  void aFaultIsNamedAndNothingIsWritten(String option, String value, String message) {
    assertThatThrownBy(() -> write(square(), "a.pdf", option, value))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(folder).isEmptyDirectory();
  }
}
