package crease.plane.internal;

import crease.base.BadInputException;
import crease.base.UnavailableException;
import crease.base.Workers;
import crease.figure.Legend;
import crease.figure.Plane;
import crease.figure.Raster;
import crease.sweep.Canvas;
import crease.sweep.Sweep;
import crease.workbench.Work;
import java.io.IOException;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/**
 * Runs a {@link SliceSweep} on ever finer grids, and passes each picture to a listener. If that is
 * a quick one, a {@link ProofFill} takes turns with it, and goes on after its last grid.
 */
final class ProgressiveSweep implements Work {
  /** The level of 801 by 513 points, which about fills a pane. */
  private static final int USUAL = 5;

  /**
   * After a level that takes this long, refining waits for the user: the next takes four times as
   * long.
   */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  /** Levels that take less than this follow each other with no turn for proofs between them. */
  private static final Duration AT_ONCE = Duration.ofSeconds(2);

  /** A turn of proofs lasts up to this many times as long as the level before it. */
  private static final int TURN = 2;

  private static final Duration BETWEEN_PICTURES = Duration.ofMillis(500);
  private static final Duration BETWEEN_PROOFS_SHOWN = Duration.ofSeconds(1);

  private final SliceSweep sliceSweep;
  private final Workers workers;
  private final Listener listener;
  private final AtomicLong shownAt = new AtomicLong(System.nanoTime());
  private Optional<Level> finished;
  private Optional<ProofFill> fill;
  private Optional<ProofFill.Layer> proofs;
  private boolean more;
  private boolean proving;

  /** Told on Swing's thread. */
  interface Listener {
    void reached(Stage stage);

    /** The prover has refused to go on. The quick picture stands. */
    void proofsFailed(RuntimeException cause);
  }

  /**
   * A grid that is swept to its end.
   *
   * @param promising the numbers of the points where a better method may well prove chaos
   */
  record Level(int number, Plane plane, Raster cells, BitSet promising) {}

  /**
   * How far the work has come.
   *
   * @param picture the finished level, with the part of the next that is done drawn over it
   * @param more whether a finer level is to come
   * @param fill holds the proofs, once they have begun
   * @param proofs what to draw of them
   */
  record Stage(
      Optional<Level> finished,
      Plane picture,
      boolean more,
      Optional<ProofFill> fill,
      Optional<ProofFill.Layer> proofs) {
    /** This stage, with one more level to come. */
    Stage refining() {
      return new Stage(finished, picture, true, fill, proofs);
    }

    /** A picture with the proofs laid over it. */
    Plane withProofs(Plane plane) {
      return proofs.map(layer -> layer.over(plane)).orElse(plane);
    }
  }

  /**
   * Work that goes on from a stage, if there is one, and tells a listener.
   *
   * @param proving whether to fill in proofs
   */
  ProgressiveSweep(
      SliceSweep sliceSweep,
      Workers workers,
      Optional<Stage> from,
      boolean proving,
      Listener listener) {
    this.sliceSweep = sliceSweep;
    this.workers = workers;
    this.proving = proving;
    this.listener = listener;
    finished = from.flatMap(Stage::finished);
    fill = from.flatMap(Stage::fill);
    proofs = from.flatMap(Stage::proofs);
    more = from.map(Stage::more).orElse(true);
  }

  @Override
  public void run(Feedback feedback) throws IOException {
    while (more) {
      long start = System.nanoTime();
      int number = finished.map(level -> level.number() + 1).orElse(0);
      Level level = sweep(number, feedback);
      finished = Optional.of(level);
      more = number < USUAL && (number == 0 || !hasPassed(PATIENCE, start));
      proofs = fill.map(begun -> layer(begun, level));
      tell(level.plane(), feedback);
      if (proving && more && number > 0 && hasPassed(AT_ONCE, start)) {
        long end = System.nanoTime();
        Duration turn = Duration.ofNanos(Math.min(PATIENCE.toNanos(), TURN * (end - start)));
        prove(begun -> begun.hasPromising() && !hasPassed(turn, end), feedback);
      }
    }
    if (proving) {
      prove(begun -> true, feedback);
    }
  }

  private Level sweep(int number, Feedback feedback) throws IOException {
    Sweep sweep = sliceSweep.coloured(sliceSweep.slice().grid(number));
    Canvas canvas = sliceSweep.canvas(sweep.grid());
    PromisingPoints promising = new PromisingPoints(sweep.meter().outcome());
    sweep.evaluate(
        workers,
        progress -> {},
        readings -> {
          canvas.paint(readings);
          promising.add(readings);
          if (isDue(BETWEEN_PICTURES)) {
            tell(
                finished
                    .map(level -> level.plane().under(canvas.raster()))
                    .orElseGet(() -> framed(canvas.plane(sweep))),
                feedback);
          }
        });
    Plane plane = canvas.plane(sweep);
    return new Level(number, framed(plane), plane.rasters().get(0), promising.numbers());
  }

  private void prove(Predicate<ProofFill> wanted, Feedback feedback) {
    try {
      fillIn(wanted, feedback);
    } catch (BadInputException | UnavailableException e) {
      proving = false;
      feedback.post(() -> listener.proofsFailed(e));
    }
  }

  private void fillIn(Predicate<ProofFill> wanted, Feedback feedback) {
    Level level = finished.orElseThrow();
    ProofFill begun = fill.orElseGet(() -> new ProofFill(sliceSweep.thorough()));
    fill = Optional.of(begun);
    Runnable show = () -> showProofs(begun, level, feedback);
    show.run();
    begun.prove(
        workers,
        () -> wanted.test(begun),
        () -> {
          if (isDue(BETWEEN_PROOFS_SHOWN)) {
            show.run();
          }
        });
    show.run();
  }

  private synchronized void showProofs(ProofFill begun, Level level, Feedback feedback) {
    proofs = Optional.of(layer(begun, level));
    tell(level.plane(), feedback);
  }

  private static ProofFill.Layer layer(ProofFill begun, Level level) {
    begun.include(level);
    return begun.layer(level);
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

  private void tell(Plane picture, Feedback feedback) {
    shownAt.set(System.nanoTime());
    Stage stage = new Stage(finished, picture, more, fill, proofs);
    feedback.post(() -> listener.reached(stage));
  }

  /** Whether the last picture is this old. Of several threads that ask, one is told so. */
  private boolean isDue(Duration age) {
    long last = shownAt.get();
    return hasPassed(age, last) && shownAt.compareAndSet(last, System.nanoTime());
  }

  private static boolean hasPassed(Duration time, long since) {
    return System.nanoTime() - since > time.toNanos();
  }
}
