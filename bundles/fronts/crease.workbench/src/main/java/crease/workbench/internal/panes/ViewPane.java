package crease.workbench.internal.panes;

import crease.charts.View;
import crease.figure.MapStudy;
import crease.figure.Selection;
import crease.options.Option;
import crease.workbench.ChartCanvas;
import crease.workbench.Content;
import crease.workbench.Exhibit;
import crease.workbench.Pane;
import crease.workbench.Site;
import crease.workbench.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;

/** The pane of one installed view of a map. It asks the view its name once. */
public record ViewPane(View<MapStudy> service, String name, String description)
    implements ServicePane {
  /** The pane of a view, if that draws maps. */
  @SuppressWarnings("unchecked") // The subject's type has just been compared.
  public static Optional<Pane> of(View<?> view) {
    return view.subjectType().isAssignableFrom(MapStudy.class)
        ? Optional.of(new ViewPane((View<MapStudy>) view, view.name(), view.description()))
        : Optional.empty();
  }

  @Override
  public String title() {
    return ServicePane.titled(name);
  }

  @Override
  public Content create(Site site) {
    return new StudyContent(site, new Presenter(service, name, site.canvas()));
  }

  private record Presenter(View<MapStudy> view, String name, ChartCanvas canvas)
      implements StudyContent.Presenter {
    @Override
    public JComponent component() {
      return canvas.component();
    }

    @Override
    public List<Option<?>> options() {
      return view.options();
    }

    @Override
    public void outdate(Selection selection) {
      canvas.outdate();
    }

    @Override
    public StudyContent.PaneOutcome answer(
        StudyContent.StudyQuestion question, Work.Feedback feedback) {
      DrawnChart drawn = DrawnChart.of(view, question.study(), question.options());
      List<String> command = new ArrayList<>(question.selection().command("plot", name));
      command.addAll(question.optionWords());
      command.addAll(List.of("--out", name + ".pdf"));
      Exhibit exhibit =
          new Exhibit(name, command, Optional.of(drawn.figure()), Optional.of(drawn.data()));
      return new StudyContent.PaneOutcome(exhibit, () -> canvas.show(drawn.chart(), drawn.size()));
    }
  }
}
