package crease.plane.internal;

import crease.figure.Plane;
import crease.plane.internal.ProgressiveSweep.Level;
import crease.plane.internal.ProgressiveSweep.Stage;
import crease.workbench.Exhibit;
import crease.workbench.Lane;
import crease.workbench.Site;
import crease.workbench.Work;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Starts, pauses and refines the current {@link SliceSweep}, and updates the picture and readout.
 */
final class SweepController implements ProgressiveSweep.Listener {
  private final Site site;
  private final Lane lane;
  private final PlaneDisplay display;
  private final Readout readout;
  private final Function<ParameterSlice, Optional<Boxes>> boxes;
  private Optional<SliceSweep> sliceSweep = Optional.empty();
  private Optional<Stage> stage = Optional.empty();
  private boolean running;
  private boolean proofsPaused;
  private Optional<String> proofsFailure = Optional.empty();

  /** Takes a way to find the proved boxes that lie in a slice. */
  SweepController(
      Site site, PlaneDisplay display, Function<ParameterSlice, Optional<Boxes>> boxes) {
    this.site = site;
    this.lane = site.lane();
    this.display = display;
    this.boxes = boxes;
    this.readout = new Readout(site.lane(), this::refine, this::pauseOrResumeProofs);
  }

  Readout readout() {
    return readout;
  }

  Optional<SliceSweep> sliceSweep() {
    return sliceSweep;
  }

  /** Starts a sweep, or resumes it if it is the current one. */
  void show(SliceSweep next) {
    if (sliceSweep.filter(next::isLike).isEmpty()) {
      forget();
      display.outdate();
      sliceSweep = Optional.of(next);
    }
    if (!running) {
      start();
    }
  }

  void fail(Throwable thrown) {
    forget();
    display.fail(thrown);
  }

  /** Stops the work. The levels that are finished are kept, and so are the proofs. */
  void pause() {
    lane.cancel();
    running = false;
    readout.clear();
  }

  /** Draws the present stage, with the boxes as they are now. */
  void redraw() {
    if (sliceSweep.isPresent() && stage.isPresent()) {
      display.show(
          underBoxes(stage.get().withProofs(stage.get().picture()), sliceSweep.get().slice()));
    }
  }

  /**
   * The covering, if there is one in this plane, and otherwise the finest finished level. Once
   * proofs fill in, the table is that of the finest grid that they have finished.
   */
  Optional<Exhibit> exhibit() {
    return stage.flatMap(
        now ->
            now.finished().flatMap(level -> sliceSweep.map(shown -> exhibit(shown, now, level))));
  }

  private Exhibit exhibit(SliceSweep shown, Stage now, Level level) {
    Exhibit.Figure figure =
        display.figure(underBoxes(now.withProofs(level.plane()), shown.slice()).get());
    return boxes
        .apply(shown.slice())
        .map(found -> found.exhibit(figure))
        .or(
            () ->
                now.proofs()
                    .map(
                        layer ->
                            shown.thorough().exhibit(level.number(), layer.exported(), figure)))
        .orElseGet(() -> shown.exhibit(level.number(), level.number(), figure));
  }

  private Supplier<Plane> underBoxes(Plane plane, ParameterSlice slice) {
    Optional<Boxes> found = boxes.apply(slice);
    return () -> found.map(proved -> proved.over(plane, slice.viewport())).orElse(plane);
  }

  private void forget() {
    pause();
    sliceSweep = Optional.empty();
    stage = Optional.empty();
    readout.setRefining(false, false);
    showStatus();
  }

  private void refine() {
    stage = stage.map(Stage::refining);
    start();
  }

  private void pauseOrResumeProofs() {
    proofsPaused = !proofsPaused && proofsFailure.isEmpty();
    start();
  }

  /** Goes on with whatever is left to do. */
  private void start() {
    SliceSweep current = sliceSweep.orElseThrow();
    running = true;
    proofsFailure = Optional.empty();
    showProgress();
    Work work =
        new ProgressiveSweep(
            current, site.workers(), stage, current.quick() && !proofsPaused, this);
    lane.start(display.guarded(work, this::forget));
  }

  @Override
  public void proofsFailed(RuntimeException cause) {
    proofsFailure = Optional.of("No proofs: " + ErrorLabel.of(cause));
    showStatus();
  }

  @Override
  public void reached(Stage reached) {
    stage = Optional.of(reached);
    showProgress();
    redraw();
  }

  private void showProgress() {
    readout.setRefining(
        stage.map(Stage::more).orElse(true),
        stage
            .flatMap(Stage::finished)
            .filter(done -> done.number() < ParameterSlice.FINEST)
            .isPresent());
    showStatus();
  }

  private void showStatus() {
    if (sliceSweep.filter(SliceSweep::quick).isEmpty()) {
      readout.hideProofs();
      return;
    }
    String status =
        stage
            .flatMap(Stage::proofs)
            .map(ProofFill.Layer::status)
            .orElse("Proofs by auto will follow");
    readout.showProofs(
        proofsFailure.orElse(proofsPaused ? "Proofs by auto are paused" : status),
        proofsPaused || proofsFailure.isPresent());
  }
}
