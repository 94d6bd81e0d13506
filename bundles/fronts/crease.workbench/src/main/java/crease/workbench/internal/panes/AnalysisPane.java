package crease.workbench.internal.panes;

import crease.analysis.Analysis;
import crease.analysis.AnalysisOptions;
import crease.analysis.Call;
import crease.analysis.MapChoice;
import crease.analysis.Paragraph;
import crease.analysis.Result;
import crease.base.PlugIns;
import crease.base.Services;
import crease.figure.Extent;
import crease.figure.Selection;
import crease.model.Assignment;
import crease.options.Option;
import crease.options.Options;
import crease.workbench.Content;
import crease.workbench.Site;
import crease.workbench.Work;
import crease.workbench.internal.work.ZoomingCanvas;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** The pane of one installed analysis: a form for its options, its figure and its report. */
public record AnalysisPane(Analysis service, Services services) implements ServicePane {
  /**
   * The prefix of the pane's name, which keeps it distinct from a view with the same name as the
   * analysis.
   */
  public static final String PREFIX = "analysis:";

  /** Not an option of the analysis: it stands for the parameters on its command line. */
  private static final Option<Assignment> PARAMETERS =
      Option.of(
              "parameters",
              "NAME=LOW:HIGH",
              "values or ranges for this pane alone, with spaces between them",
              Assignment::parse)
          .with(Option.Trait.REPEATED)
          .with(Option.Trait.FRAMING);

  @Override
  public String name() {
    return PREFIX + service.name();
  }

  @Override
  public String title() {
    return ServicePane.titled(service.name()) + " report";
  }

  @Override
  public String description() {
    return service.description();
  }

  @Override
  public Content create(Site site) {
    return new StudyContent(site, new Presenter(service, services, site, new ResultDisplay(site)));
  }

  private record Presenter(Analysis analysis, Services services, Site site, ResultDisplay display)
      implements StudyContent.Presenter {
    @Override
    public JComponent component() {
      return display.component();
    }

    @Override
    public List<Option<?>> options() {
      return Stream.concat(Stream.of(PARAMETERS), configured().inputs().stream()).toList();
    }

    @Override
    public Optional<ZoomingCanvas> canvas() {
      return Optional.of(display.canvas());
    }

    /** The figure stays while it is computed afresh for a zoom. */
    @Override
    public void await(
        StudyContent.StudyQuestion question, Optional<StudyContent.StudyQuestion> last) {
      if (last.filter(question::isAZoomOf).isPresent()) {
        display.canvas().expectAnother();
      } else {
        outdate(question.selection());
      }
    }

    @Override
    public List<String> zoomed(List<String> command, Extent window) {
      boolean plots =
          analysis.options().stream().anyMatch(one -> one.name().equals(Analysis.PLOT.name()));
      return plots
          ? Stream.of(
                  command,
                  window.words(),
                  List.of(Analysis.PLOT.toString(), analysis.name() + ".pdf"))
              .flatMap(List::stream)
              .toList()
          : command;
    }

    @Override
    public void outdate(Selection selection) {
      display.say(
          List.of(
              Paragraph.Role.NO_NEWS.of("Computing…"),
              Paragraph.Role.NOTE.of(selection.problem().toString())));
    }

    @Override
    public StudyContent.PaneOutcome answer(
        StudyContent.StudyQuestion question, Work.Feedback feedback) throws IOException {
      Selection selection = question.selection();
      Options options = question.options().without(List.of(PARAMETERS));
      List<Assignment> parameters = parameters(selection, question.options().all(PARAMETERS));
      Call call =
          new Call(
              MapChoice.of(selection.family(), parameters),
              configured().completing(options),
              new WindowFront(services, site, feedback));
      Result result = PlugIns.ask(analysis, () -> analysis.run(call));
      List<Paragraph> report = result.report();
      Optional<DrawnChart> drawn = DrawnChart.of(result, services);
      List<String> command =
          Stream.of(
                  List.of(analysis.name()),
                  selection.familyWords(),
                  parameters.stream().map(Assignment::toString).toList(),
                  options.words(question.declared()))
              .flatMap(List::stream)
              .toList();
      return new StudyContent.PaneOutcome(
          ResultDisplay.exhibit(analysis.name(), command, result, report, drawn),
          () -> display.show(report, drawn));
    }

    /** The selected values, with the pane's own in place of their namesakes. */
    private static List<Assignment> parameters(Selection selection, List<Assignment> own) {
      Map<String, Assignment> all = new LinkedHashMap<>();
      Stream.concat(selection.box().assignments().stream(), own.stream())
          .forEach(one -> all.put(one.name(), one));
      return List.copyOf(all.values());
    }

    private AnalysisOptions configured() {
      return new AnalysisOptions(analysis, services.defaults());
    }
  }
}
