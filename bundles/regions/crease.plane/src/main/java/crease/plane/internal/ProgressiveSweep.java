package crease.plane.internal;

import crease.base.Workers;
import crease.figure.Legend;
import crease.figure.Plane;
import crease.figure.Raster;
import crease.sweep.Canvas;
import crease.sweep.Colouring;
import crease.sweep.Sweep;
import crease.workbench.Work;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs a {@link SliceSweep} on ever finer grids, and passes each picture to a listener. */
final class ProgressiveSweep implements Work {
  /** The level of 801 by 513 points, which about fills a pane. */
  private static final int USUAL = 5;

  /** The last level whose every point a {@link Canvas} draws. */
  static final int FINEST = 6;

  /**
   * After a level that takes this long, refining waits for the user: the next takes four times as
   * long.
   */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final Duration BETWEEN_PICTURES = Duration.ofMillis(500);

  private final SliceSweep sliceSweep;
  private final Workers workers;
  private final Consumer<Stage> listener;
  private Optional<Level> finished;
  private long shownAt = System.nanoTime();

  /** A grid that is swept to its end. */
  record Level(int number, Plane plane) {}

  /**
   * How far the work has come.
   *
   * @param picture the finished level, with the part of the next that is done drawn over it
   * @param more whether the work goes on
   */
  record Stage(Optional<Level> finished, Plane picture, boolean more) {}

  /** Work that goes on from a level, if one is finished, and tells a listener on Swing's thread. */
  ProgressiveSweep(
      SliceSweep sliceSweep, Workers workers, Optional<Level> finished, Consumer<Stage> listener) {
    this.sliceSweep = sliceSweep;
    this.workers = workers;
    this.finished = finished;
    this.listener = listener;
  }

  @Override
  public void run(Feedback feedback) throws IOException {
    for (boolean more = true; more; ) {
      long start = System.nanoTime();
      int number = finished.map(level -> level.number() + 1).orElse(0);
      Plane plane = sweep(number, feedback);
      finished = Optional.of(new Level(number, plane));
      more = number < USUAL && (number == 0 || !hasPassed(PATIENCE, start));
      tell(new Stage(finished, plane, more), feedback);
    }
  }

  private Plane sweep(int number, Feedback feedback) throws IOException {
    Colouring colouring = sliceSweep.colouring();
    Sweep sweep = sliceSweep.sweep(sliceSweep.slice().grid(number)).keeping(colouring.columns());
    Canvas canvas =
        new Canvas(sweep.grid(), colouring, sliceSweep.slice().viewport().across().name());
    sweep.evaluate(
        workers,
        progress -> {},
        readings -> {
          canvas.paint(readings);
          if (hasPassed(BETWEEN_PICTURES, shownAt)) {
            Plane partial =
                finished
                    .map(level -> level.plane().under(canvas.raster()))
                    .orElseGet(() -> framed(canvas.plane(sweep)));
            tell(new Stage(finished, partial, true), feedback);
          }
        });
    return framed(canvas.plane(sweep));
  }

  /**
   * Adds a transparent raster the size of the viewport, to keep the axes the same at every level: a
   * grid's own cells reach half a step past its ends.
   */
  private Plane framed(Plane plane) {
    Viewport viewport = sliceSweep.slice().viewport();
    Raster cells = plane.rasters().get(0);
    Raster frame =
        new Raster(
            viewport.across().range(),
            viewport.up().map(AxisRange::range).orElse(Boxes.STRIP),
            1,
            new Legend(List.of(), Optional.empty()),
            new byte[] {Raster.CLEAR},
            new float[0]);
    return new Plane(
        plane.title(),
        plane.notes(),
        plane.family(),
        plane.box(),
        plane.across(),
        plane.up(),
        List.of(frame, cells),
        plane.curves());
  }

  private void tell(Stage stage, Feedback feedback) {
    shownAt = System.nanoTime();
    feedback.post(() -> listener.accept(stage));
  }

  private static boolean hasPassed(Duration time, long since) {
    return System.nanoTime() - since > time.toNanos();
  }
}
