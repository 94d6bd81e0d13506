package crease.plane.internal;

import crease.figure.Plane;
import crease.plane.internal.Refinement.Level;
import crease.plane.internal.Refinement.Stage;
import crease.workbench.Exhibit;
import crease.workbench.Lane;
import crease.workbench.Site;
import crease.workbench.Work;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps the picture and the readout true to one survey at a time. */
final class Surveyor {
  private final Site site;
  private final Lane lane;
  private final Easel easel;
  private final Readout readout;
  private final Function<Slice, Optional<Boxes>> boxes;
  private Optional<Survey> survey = Optional.empty();
  private Optional<Stage> stage = Optional.empty();
  private boolean running;

  /** Takes a way to find the proved boxes that lie in a slice. */
  Surveyor(Site site, Easel easel, Function<Slice, Optional<Boxes>> boxes) {
    this.site = site;
    this.lane = site.lane();
    this.easel = easel;
    this.boxes = boxes;
    this.readout = new Readout(site.lane(), this::refine);
  }

  Readout readout() {
    return readout;
  }

  Optional<Survey> survey() {
    return survey;
  }

  /** Starts on a survey, or goes on if it is the present one. */
  void show(Survey next) {
    if (survey.filter(next::isLike).isEmpty()) {
      forget();
      easel.outdate();
      survey = Optional.of(next);
    }
    if (!running && stage.map(Stage::more).orElse(true)) {
      refine();
    }
  }

  void fail(Throwable thrown) {
    forget();
    easel.fail(thrown);
  }

  /** Stops the work. The levels that are finished are kept. */
  void pause() {
    lane.cancel();
    running = false;
    readout.clear();
  }

  /** Draws the present stage, with the boxes as they are now. */
  void redraw() {
    if (survey.isPresent() && stage.isPresent()) {
      easel.show(underBoxes(stage.get().picture(), survey.get().slice()));
    }
  }

  /** The covering, if there is one in this plane, and otherwise the finest finished level. */
  Optional<Exhibit> exhibit() {
    return stage
        .flatMap(Stage::finished)
        .flatMap(level -> survey.map(shown -> exhibit(shown, level)));
  }

  private Exhibit exhibit(Survey shown, Level level) {
    Exhibit.Figure figure = easel.figure(underBoxes(level.plane(), shown.slice()).get());
    return boxes
        .apply(shown.slice())
        .map(found -> found.exhibit(figure))
        .orElseGet(() -> shown.exhibit(level.number(), figure, site.workers()));
  }

  private Supplier<Plane> underBoxes(Plane plane, Slice slice) {
    Optional<Boxes> found = boxes.apply(slice);
    return () -> found.map(proved -> proved.over(plane, slice.viewport())).orElse(plane);
  }

  private void forget() {
    pause();
    survey = Optional.empty();
    stage = Optional.empty();
    readout.setRefining(false, false);
  }

  private void refine() {
    stage = stage.map(last -> new Stage(last.finished(), last.picture(), true));
    running = true;
    readout.setRefining(true, false);
    Work work =
        new Refinement(
            survey.orElseThrow(), site.workers(), stage.flatMap(Stage::finished), this::reach);
    lane.start(easel.guarded(work, this::forget));
  }

  private void reach(Stage reached) {
    stage = Optional.of(reached);
    running = reached.more();
    readout.setRefining(
        running, reached.finished().filter(done -> done.number() < Refinement.FINEST).isPresent());
    redraw();
  }
}
