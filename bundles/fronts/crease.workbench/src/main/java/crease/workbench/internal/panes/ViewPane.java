package crease.workbench.internal.panes;

import crease.charts.View;
import crease.figure.MapStudy;
import crease.figure.Selection;
import crease.workbench.ChartCanvas;
import crease.workbench.Content;
import crease.workbench.Exhibit;
import crease.workbench.Pane;
import crease.workbench.Site;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jfree.chart.JFreeChart;

/** The pane of one installed view of a map. It asks the view its name once. */
public record ViewPane(View<MapStudy> view, String name, String description) implements Pane {

  /** The pane of a view, if that draws maps. */
  @SuppressWarnings("unchecked") // The subject's type has just been compared.
  public static Optional<Pane> of(View<?> view) {
    return view.subjectType().isAssignableFrom(MapStudy.class)
        ? Optional.of(new ViewPane((View<MapStudy>) view, view.name(), view.description()))
        : Optional.empty();
  }

  @Override
  public String title() {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', ' ');
  }

  @Override
  public Content create(Site site) {
    ChartCanvas canvas = site.canvas();
    return new StudyContent(
        site,
        canvas.component(),
        selection -> canvas.outdate(),
        (selection, study) -> draw(selection, study, canvas));
  }

  private StudyContent.Outcome draw(Selection selection, MapStudy study, ChartCanvas canvas) {
    JFreeChart chart = view.chart(study);
    Dimension size = view.size(study);
    List<String> command = new ArrayList<>(selection.command("plot", name));
    command.addAll(List.of("--out", name + ".pdf"));
    Exhibit exhibit =
        new Exhibit(
            name,
            command,
            Optional.of(new Exhibit.Figure(name, study)),
            Optional.of(ChartTable.of(view, study, chart)));
    return new StudyContent.Outcome(exhibit, () -> canvas.show(chart, size));
  }
}
