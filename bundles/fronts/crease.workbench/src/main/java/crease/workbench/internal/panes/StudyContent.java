package crease.workbench.internal.panes;

import crease.figure.MapStudy;
import crease.figure.Selection;
import crease.workbench.Content;
import crease.workbench.Exhibit;
import crease.workbench.Lane;
import crease.workbench.Site;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Shows one result for each study, and works again only when the study is another. */
final class StudyContent implements Content {
  private final Site site;
  private final Lane lane;
  private final JComponent component;
  private final Consumer<Selection> outdate;
  private final BiFunction<Selection, MapStudy, Outcome> work;
  private @Nullable MapStudy shown;
  private Optional<Exhibit> exhibit = Optional.empty();

  /** A result, and what puts it on the screen. */
  record Outcome(Exhibit exhibit, Runnable display) {}

  /**
   * Content with no result yet.
   *
   * @param outdate takes the last result off the component
   * @param work finds the next, off Swing's thread
   */
  StudyContent(
      Site site,
      JComponent component,
      Consumer<Selection> outdate,
      BiFunction<Selection, MapStudy, Outcome> work) {
    this.site = site;
    this.lane = site.lane();
    this.component = component;
    this.outdate = outdate;
    this.work = work;
  }

  @Override
  public JComponent component() {
    return component;
  }

  @Override
  public void show(Selection selection) {
    MapStudy study = site.study();
    if (study.equals(shown)) {
      return;
    }
    shown = null;
    exhibit = Optional.empty();
    outdate.accept(selection);
    lane.start(
        feedback -> {
          Outcome outcome = work.apply(selection, study);
          feedback.post(
              () -> {
                outcome.display().run();
                shown = study;
                exhibit = Optional.of(outcome.exhibit());
              });
        });
  }

  @Override
  public void hide() {
    lane.cancel();
  }

  @Override
  public Optional<Exhibit> exhibit() {
    return exhibit;
  }
}
