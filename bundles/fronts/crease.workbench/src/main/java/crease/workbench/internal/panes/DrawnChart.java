package crease.workbench.internal.panes;

import crease.analysis.Result;
import crease.base.PlugIns;
import crease.base.Services;
import crease.charts.ChartData;
import crease.charts.View;
import crease.figure.Figure;
import crease.figure.Subject;
import crease.figure.Table;
import crease.options.Options;
import crease.workbench.Exhibit;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;

/**
 * A chart that a view has made, with the forms in which it can be exported. Make it off Swing's
 * thread.
 */
record DrawnChart(JFreeChart chart, Dimension size, Exhibit.Figure figure, Exhibit.Data data) {
  private static final String CHART_FORMAT = "crease-chart-1";

  /**
   * The data are those of the view, or else the points of the chart. They are asked for only when
   * exported.
   */
  static <S extends Subject> DrawnChart of(View<S> view, Subject any, Options options) {
    S subject = view.subjectType().cast(any);
    JFreeChart chart = PlugIns.ask(view, () -> view.chart(subject, options));
    Exhibit.Source source =
        out ->
            view.data(subject, options)
                .map(own -> new Result.Data("crease-" + view.name() + "-1", own))
                .orElseGet(() -> new Result.Data(CHART_FORMAT, new ChartTable(chart)))
                .write(out);
    return new DrawnChart(
        chart,
        view.size(subject),
        new Exhibit.Figure(view.name(), subject, options),
        new Exhibit.Data("csv", source));
  }

  /** A result's figure, if it has one and a view that draws it is installed. */
  static Optional<DrawnChart> of(Result result, Services services) {
    return result
        .figure()
        .flatMap(
            figure ->
                viewOf(figure, services).map(view -> of(view, figure.subject(), Options.NONE)));
  }

  private static Optional<View<?>> viewOf(Figure figure, Services services) {
    for (View<?> view : services.all(View.class)) {
      if (view.name().equals(figure.view()) && view.subjectType().isInstance(figure.subject())) {
        return Optional.of(view);
      }
    }
    return Optional.empty();
  }

  private record ChartTable(JFreeChart chart) implements Table {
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
