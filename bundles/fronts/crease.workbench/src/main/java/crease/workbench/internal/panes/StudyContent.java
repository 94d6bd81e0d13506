package crease.workbench.internal.panes;

import crease.figure.Extent;
import crease.figure.MapStudy;
import crease.figure.Selection;
import crease.model.Parameter;
import crease.options.Option;
import crease.options.Options;
import crease.workbench.Content;
import crease.workbench.Exhibit;
import crease.workbench.Lane;
import crease.workbench.Site;
import crease.workbench.Work;
import crease.workbench.internal.work.ZoomingCanvas;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.Timer;

/**
 * Shows the result for a study and its options, and recomputes it only when one of those changes.
 * While changes come in quick succession, as in a drag, the work waits until they rest.
 */
public final class StudyContent implements Content {
  private static final int MILLIS_TO_REST = 250;

  private final Site site;
  private final Lane lane;
  private final OptionBar bar;
  private final Presenter presenter;
  private final Timer resting = new Timer(MILLIS_TO_REST, event -> startWaiting());
  private Consumer<Boolean> busy = working -> {};

  /** What is shown, or is on its way. */
  private Optional<StudyQuestion> asked = Optional.empty();

  private Optional<StudyQuestion> waiting = Optional.empty();
  private Optional<Exhibit> exhibit = Optional.empty();

  /** What a result depends on. */
  record StudyQuestion(
      Selection selection, MapStudy study, List<Option<?>> declared, Options options) {
    /** The words that give a command the options. */
    List<String> optionWords() {
      return options.words(declared);
    }

    /** Whether another differs in nothing but its window. */
    boolean isAZoomOf(StudyQuestion other) {
      List<Option<?>> window = List.of(Extent.OPTION);
      return study.equals(other.study)
          && options.without(window).equals(other.options.without(window));
    }

    /** Whether another asks about the same family, on the same axes. */
    boolean hasTheAxesOf(StudyQuestion other) {
      return selection.family().equals(other.selection.family())
          && ChartOptions.giveTheSameAxes(options, other.options, declared);
    }
  }

  /** A result, and what puts it on the screen. */
  record PaneOutcome(Exhibit exhibit, Runnable display) {}

  /** What one kind of pane adds. */
  interface Presenter {
    JComponent component();

    /** The options that its result depends on. */
    List<Option<?>> options();

    /** Takes the last result off the component. */
    void outdate(Selection selection);

    /**
     * Prepares for the answer to a question.
     *
     * @param last the question before it, unless that was dropped
     */
    default void await(StudyQuestion question, Optional<StudyQuestion> last) {
      outdate(question.selection());
    }

    /** Computes the result, off Swing's thread. */
    PaneOutcome answer(StudyQuestion question, Work.Feedback feedback) throws IOException;

    /** The canvas of its chart, if it may have one. */
    default Optional<ZoomingCanvas> canvas() {
      return Optional.empty();
    }

    /** Whether the chart is all that it shows. Its form then folds away, and has the ranges. */
    default boolean isAChart() {
      return false;
    }

    /** The command of an exhibit, for a zoom that its options do not hold. */
    default List<String> zoomed(List<String> command, Extent window) {
      return command;
    }
  }

  StudyContent(Site site, Presenter presenter) {
    this.site = site;
    this.lane = site.lane();
    this.bar = new OptionBar(site.memory());
    this.presenter = presenter;
    resting.setRepeats(false);
    if (presenter.isAChart()) {
      presenter.canvas().ifPresent(canvas -> canvas.addTool(bar.foldButton()));
    }
  }

  /**
   * The form for its options. It stays visible when the work fails, so that the user can correct
   * them.
   */
  public JComponent form(Runnable changed) {
    return bar.component(changed);
  }

  /** Tells a listener each time that work on a result starts, and when it is done or cancelled. */
  public void whenBusy(Consumer<Boolean> listener) {
    busy = listener;
  }

  /** The pane shows a failure in its place, so the next {@link #show} starts afresh. */
  public void failed() {
    hide();
    asked = Optional.empty();
    bar.setFailed(true);
  }

  @Override
  public JComponent component() {
    return presenter.component();
  }

  @Override
  public void show(Selection selection) {
    List<Option<?>> declared =
        presenter.options().stream().<Option<?>>map(option -> offered(option, selection)).toList();
    List<Option<?>> fields = withWindow(declared);
    Options values = bar.offer(selection.family().name(), fields);
    StudyQuestion question =
        new StudyQuestion(selection, site.study(), declared, values.only(declared));
    Optional<StudyQuestion> last = asked;
    presenter
        .canvas()
        .ifPresent(
            canvas -> {
              if (last.filter(question::hasTheAxesOf).isEmpty()) {
                canvas.forgetAxes();
              }
              new ChartOptions(canvas, bar, fields)
                  .link(values, last.map(one -> isTheSameChart(one, question)).orElse(true));
            });
    if (last.equals(Optional.of(question))) {
      return;
    }
    asked = Optional.of(question);
    exhibit = Optional.empty();
    presenter.await(question, last);
    // In this order, the listener hears all of the new work's progress, and none of the old.
    lane.cancel();
    busy.accept(true);
    waiting = asked;
    if (!resting.isRunning()) {
      startWaiting();
    }
    resting.restart();
  }

  @Override
  public void hide() {
    lane.cancel();
    resting.stop();
    waiting = Optional.empty();
    asked = asked.filter(any -> exhibit.isPresent());
    busy.accept(false);
  }

  @Override
  public Optional<Exhibit> exhibit() {
    boolean inOptions =
        asked.filter(one -> one.declared().stream().anyMatch(Extent::isReadBy)).isPresent();
    Optional<Extent> zoom = presenter.canvas().flatMap(ZoomingCanvas::window);
    return exhibit.map(
        whole ->
            zoom.map(
                    window ->
                        whole.zoomed(
                            window,
                            inOptions
                                ? whole.command()
                                : presenter.zoomed(whole.command(), window)))
                .orElse(whole));
  }

  private void startWaiting() {
    waiting.ifPresent(question -> lane.start(feedback -> answer(question, feedback)));
    waiting = Optional.empty();
  }

  private void answer(StudyQuestion question, Work.Feedback feedback) throws IOException {
    question.options().checked("this pane", question.declared());
    PaneOutcome outcome = presenter.answer(question, feedback);
    feedback.post(
        () -> {
          busy.accept(false);
          bar.setFailed(false);
          outcome.display().run();
          exhibit = Optional.of(outcome.exhibit());
        });
  }

  private List<Option<?>> withWindow(List<Option<?>> declared) {
    boolean taken = declared.stream().anyMatch(one -> one.name().equals(Extent.OPTION.name()));
    return presenter.isAChart() && !taken
        ? Stream.concat(declared.stream(), Stream.of(Extent.OPTION)).toList()
        : declared;
  }

  private static boolean isTheSameChart(StudyQuestion one, StudyQuestion other) {
    return one.hasTheAxesOf(other) && one.options().equals(other.options());
  }

  /** An option that names a parameter offers those of the family. */
  private static Option<?> offered(Option<?> option, Selection selection) {
    return option.is(Option.Trait.PARAMETER)
        ? option.offering(selection.family().parameters().stream().map(Parameter::name).toList())
        : option;
  }
}
