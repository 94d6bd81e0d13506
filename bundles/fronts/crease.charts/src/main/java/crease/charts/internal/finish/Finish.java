package crease.charts.internal.finish;

import crease.base.BadInputException;
import crease.base.Names;
import crease.charts.ChartWindow;
import crease.charts.HouseStyle;
import crease.charts.ViewChart;
import crease.charts.internal.curves.AxisNames;
import crease.charts.internal.curves.Typeset;
import crease.charts.internal.curves.UserCurve;
import crease.charts.internal.export.Page;
import crease.charts.internal.layers.Panel;
import crease.charts.internal.text.MathAxis;
import crease.charts.internal.text.MathTitle;
import crease.figure.Extent;
import crease.figure.FigureOptions;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;

/** What the {@link FigureOptions} ask of one figure. */
public final class Finish {
  private final Options options;
  private final Optional<Extent> viewWindow;
  private final Sheet sheet;
  private final List<UserCurve> curves = new ArrayList<>();

  /**
   * Reads the options, and the files of curves.
   *
   * @param own the options of the view. Of these, only a {@code --window} is applied here too
   * @throws BadInputException for any fault that does not depend on the chart
   */
  public Finish(Options given, List<Option<?>> own) throws IOException {
    List<Option<?>> free = FigureOptions.besides(own);
    options = given.only(free).checked("a figure", free);
    viewWindow =
        own.stream().anyMatch(Extent::isReadBy) ? given.find(Extent.OPTION) : Optional.empty();
    sheet = Sheet.of(options);
    for (String text : options.all(FigureOptions.CURVE)) {
      if (UserCurve.isFile(text) && isData(Path.of(text))) {
        throw new BadInputException("--data and --curve both name " + text + "; choose two paths");
      }
      curves.add(UserCurve.read(text));
    }
  }

  /** Where the figure's data are to go. */
  public Optional<Path> data() {
    return options.find(FigureOptions.DATA);
  }

  /**
   * Changes a chart as the options ask, and puts it on its page.
   *
   * @throws BadInputException if an option does not fit the chart
   */
  public Page page(ViewChart drawn, Optional<ParameterBox> parameters) {
    JFreeChart chart = drawn.chart();
    // A view's own window is in the order of the view's own axes.
    viewWindow.ifPresent(extent -> ChartWindow.set(chart, extent));
    options.find(FigureOptions.AXES).ifPresent(axes -> order(chart, axes.names()));
    options.find(Extent.OPTION).ifPresent(extent -> ChartWindow.set(chart, extent));
    if (!curves.isEmpty()) {
      Map<String, Double> fixed = parameters.map(Finish::fixed).orElse(Map.of());
      CurveOverlay.draw(chart, panels(chart, FigureOptions.CURVE), curves, fixed);
    }
    options
        .find(FigureOptions.XLABEL)
        .ifPresent(text -> label(last(chart, FigureOptions.XLABEL).across(), text));
    options
        .find(FigureOptions.YLABEL)
        .ifPresent(text -> label(last(chart, FigureOptions.YLABEL).up(), text));
    if (options.get(FigureOptions.BARE)) {
      removeTitles(chart);
    }
    return sheet.page(chart, drawn.size());
  }

  private boolean isData(Path file) throws IOException {
    Optional<Path> data = data().filter(Files::exists);
    return data.isPresent() && Files.isSameFile(data.get(), file);
  }

  /** Turns the chart if its axes are named in the other order. One name is that of the axis up. */
  private static void order(JFreeChart chart, List<String> names) {
    Panel panel = last(chart, FigureOptions.AXES);
    AxisNames axes = AxisNames.of(panel);
    if (fit(names, axes.across(), axes.up())) {
      return;
    }
    boolean turns = Panel.of(chart).size() == 1 && panel.up().isVisible();
    if (!turns || !fit(names, axes.up(), axes.across())) {
      throw new BadInputException(
          "--axes %s does not fit: this figure has %s"
              .formatted(
                  Names.quote(String.join(",", names)),
                  turns
                      ? "the axes " + axes + ", which may be named in either order"
                      : axes.across().get(0) + " across, and cannot be turned"));
    }
    panel.turn();
  }

  private static boolean fit(List<String> names, List<String> across, List<String> up) {
    return up.contains(names.get(names.size() - 1))
        && (names.size() == 1 || across.contains(names.get(0)));
  }

  private static void label(ValueAxis axis, String text) {
    String markup = Typeset.label(text);
    if (axis instanceof MathAxis own) {
      own.rename(markup);
    } else {
      axis.setLabel(markup.equals(HouseStyle.literal(text)) ? text : HouseStyle.plain(markup));
    }
  }

  /** Legends and colour bars stay. */
  private static void removeTitles(JFreeChart chart) {
    chart.setTitle((TextTitle) null);
    for (int i = chart.getSubtitleCount() - 1; i >= 0; i--) {
      Title title = chart.getSubtitle(i);
      if (title instanceof MathTitle || title instanceof TextTitle) {
        chart.removeSubtitle(title);
      }
    }
  }

  private static Map<String, Double> fixed(ParameterBox box) {
    Map<String, Double> values = new LinkedHashMap<>();
    box.ranges().forEach((name, range) -> values.put(name, range.middle().toDouble()));
    box.ranged().forEach(values::remove);
    return values;
  }

  private static Panel last(JFreeChart chart, Option<?> asking) {
    List<Panel> panels = panels(chart, asking);
    return panels.get(panels.size() - 1);
  }

  private static List<Panel> panels(JFreeChart chart, Option<?> asking) {
    List<Panel> panels = Panel.of(chart);
    if (panels.isEmpty()) {
      throw new BadInputException("this figure has no axes of numbers; drop " + asking);
    }
    return panels;
  }
}
