package crease.charts;

import crease.analysis.Result;
import crease.base.PlugIns;
import crease.figure.Subject;
import crease.figure.Table;
import crease.options.Options;
import java.awt.Dimension;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;

/** The chart that a view has made of a subject, with its size and the numbers behind it. */
public final class ViewChart {
  private static final String CHART_FORMAT = "crease-chart-1";

  private final View<?> view;
  private final JFreeChart chart;
  private final Dimension size;
  private final Supplier<Optional<Table>> table;

  private ViewChart(
      View<?> view, JFreeChart chart, Dimension size, Supplier<Optional<Table>> table) {
    this.view = view;
    this.chart = Objects.requireNonNull(chart, "it returned no chart");
    this.size = size;
    this.table = table;
  }

  /**
   * Has a view make its chart, which may take long. The analysis of an {@link AnalysisView} runs
   * once, for both the chart and its data.
   *
   * @param subject of the view's type
   */
  public static ViewChart of(View<?> view, Subject subject, Options options) {
    return PlugIns.ask(
        view,
        () ->
            view instanceof AnalysisView<?> analysis
                ? ofAnalysis(analysis, subject, options)
                : ofPlain(view, subject, options));
  }

  private static <S extends Subject> ViewChart ofPlain(View<S> view, Subject any, Options options) {
    S subject = view.subjectType().cast(any);
    return new ViewChart(
        view, view.chart(subject, options), view.size(subject), () -> view.data(subject, options));
  }

  private static <S extends Subject> ViewChart ofAnalysis(
      AnalysisView<S> view, Subject any, Options options) {
    S found = view.subject(view.subjectType().cast(any), options);
    View<S> inner = view.inner();
    return new ViewChart(
        view,
        inner.chart(found, options),
        view.size(view.subjectType().cast(any)),
        () -> inner.data(found, options));
  }

  public JFreeChart chart() {
    return chart;
  }

  /** The size at which the view reads best, in printer's points. */
  public Dimension size() {
    return size;
  }

  /** The view's own table, or else the {@link ChartData points} that the chart now has. */
  public Result.Data data() {
    return PlugIns.ask(view, table::get)
        .map(own -> new Result.Data(own.layout().orElse("crease-" + view.name() + "-1"), own))
        .orElseGet(() -> new Result.Data(CHART_FORMAT, new Points(chart)));
  }

  private record Points(JFreeChart chart) implements Table {
    @Override
    public List<String> columns() {
      return ChartData.COLUMNS;
    }

    @Override
    public Stream<List<String>> rows() {
      return ChartData.rows(chart);
    }
  }
}
