package crease.workbench.internal.panes;

import crease.analysis.Result;
import crease.base.Services;
import crease.charts.Captions;
import crease.charts.View;
import crease.charts.ViewChart;
import crease.figure.Figure;
import crease.figure.Subject;
import crease.options.Options;
import crease.workbench.Advice;
import crease.workbench.Exhibit;
import java.awt.Dimension;
import java.util.Optional;
import org.jfree.chart.JFreeChart;

/**
 * A chart that a view has made, with the forms in which it can be exported. Make it off Swing's
 * thread.
 */
record DrawnChart(JFreeChart chart, Dimension size, Exhibit.Figure figure, Exhibit.Data data) {
  /** The data are asked for only when they are exported. */
  static DrawnChart of(View<?> view, Subject subject, Options options) {
    ViewChart made = ViewChart.of(view, subject, options);
    Captions.reword(made.chart(), Advice::forWindow);
    return new DrawnChart(
        made.chart(),
        made.size(),
        new Exhibit.Figure(view.name(), subject, options),
        new Exhibit.Data("csv", out -> made.data().write(out)));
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
}
