package crease.workbench.internal.panes;

import crease.base.Interruption;
import crease.charts.ChartData;
import crease.charts.View;
import crease.figure.Subject;
import crease.figure.Table;
import crease.tables.TableWriter;
import crease.workbench.Exhibit;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;

/** The points of a chart, for a view that offers no table of its own. */
record ChartTable(JFreeChart chart) implements Table {
  private static final String FORMAT = "crease-chart-1";

  /** The data of what a view has drawn. It is asked for only when it is exported. */
  static <S extends Subject> Exhibit.Data of(View<S> view, S subject, JFreeChart chart) {
    return new Exhibit.Data(
        "csv",
        out -> {
          Optional<Table> own = view.data(subject);
          Table data = own.orElseGet(() -> new ChartTable(chart));
          String format = own.isPresent() ? "crease-" + view.name() + "-1" : FORMAT;
          TableWriter table = TableWriter.versioned(out, format, data.columns());
          for (Iterator<List<String>> rows = data.rows().iterator(); rows.hasNext(); ) {
            Interruption.check();
            table.write(rows.next());
          }
          table.flush();
        });
  }

  @Override
  public List<String> columns() {
    return ChartData.COLUMNS;
  }

  @Override
  public Stream<List<String>> rows() {
    return ChartData.rows(chart);
  }
}
