package crease.workbench.internal.panes;

import crease.base.PlugIns;
import crease.charts.View;
import crease.figure.Extent;
import crease.figure.MapStudy;
import crease.figure.Selection;
import crease.options.Option;
import crease.options.Options;
import crease.proof.ProofOptions;
import crease.workbench.Exhibit;
import crease.workbench.Site;
import crease.workbench.Work;
import crease.workbench.internal.panes.StudyContent.PaneOutcome;
import crease.workbench.internal.panes.StudyContent.StudyQuestion;
import crease.workbench.internal.work.ZoomingCanvas;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** Shows the chart of a view, and before that its preview, if it has one. */
final class ViewPresenter implements StudyContent.Presenter {
  private final View<MapStudy> view;
  private final String name;
  private final ZoomingCanvas canvas;
  private final Previews previews;
  private boolean showsPreview;

  ViewPresenter(View<MapStudy> view, String name, Site site) {
    this.view = view;
    this.name = name;
    canvas = new ZoomingCanvas(site);
    previews = new Previews(site.lane());
  }

  @Override
  public JComponent component() {
    return canvas.component();
  }

  @Override
  public Optional<ZoomingCanvas> canvas() {
    return Optional.of(canvas);
  }

  @Override
  public boolean isAChart() {
    return true;
  }

  @Override
  public List<Option<?>> options() {
    return view.options();
  }

  @Override
  public void outdate(Selection selection) {
    previews.cancel();
    showsPreview = false;
    canvas.outdate();
  }

  /**
   * A chart of the same maps stays until it is replaced, so that a zoom or a switch does not blank
   * the pane. So does a preview, which claims nothing.
   */
  @Override
  public void await(StudyQuestion question, Optional<StudyQuestion> last) {
    Optional<StudyQuestion> alike = last.filter(question::hasTheAxesOf);
    if (alike.filter(one -> one.study().equals(question.study())).isPresent()) {
      canvas.expectAnother();
      return;
    }
    if (alike.isEmpty()) {
      outdate(question.selection());
    } else if (!showsPreview) {
      canvas.outdate();
    }
    // A preview keeps the ranges that are in sight, so that the axes stand still during a drag.
    Options options =
        canvas
            .ranges()
            .map(ranges -> question.options().with(Extent.OPTION.name(), ranges.toString()))
            .orElse(question.options());
    previews.request(() -> preview(question.study(), options));
  }

  @Override
  public PaneOutcome answer(StudyQuestion question, Work.Feedback feedback) {
    // An option that the view has a field for, such as a start, is not taken from the main form.
    Selection selection = question.selection();
    ProofOptions rest = ProofOptions.of(selection.options().given().without(question.declared()));
    MapStudy study =
        rest.equals(selection.options())
            ? question.study()
            : new MapStudy(selection.problem(), rest.withRefinement());
    DrawnChart drawn = DrawnChart.of(view, study, question.options());
    List<String> command = new ArrayList<>(selection.with(rest).command("plot", name));
    command.addAll(question.optionWords());
    command.addAll(List.of("--out", name + ".pdf"));
    return new PaneOutcome(
        new Exhibit(name, command, Optional.of(drawn.figure()), Optional.of(drawn.data())),
        () -> {
          previews.cancel();
          showsPreview = false;
          canvas.show(drawn.chart(), drawn.size());
        });
  }

  @Override
  public List<String> zoomed(List<String> command, Extent window) {
    return Stream.concat(command.stream(), window.words().stream()).toList();
  }

  private Optional<Runnable> preview(MapStudy study, Options options) {
    Dimension size = view.size(study);
    return PlugIns.ask(view, () -> view.preview(study, options))
        .map(
            chart ->
                () -> {
                  showsPreview = true;
                  canvas.preview(chart, size);
                });
  }
}
