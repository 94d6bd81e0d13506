package crease.plane.internal;

import crease.base.Interruption;
import crease.base.Workers;
import crease.figure.Plane;
import crease.figure.Raster;
import crease.plane.internal.ProgressiveSweep.Level;
import crease.plane.internal.ProofQueue.Attempt;
import crease.plane.internal.ProofQueue.Progress;
import crease.sweep.Canvas;
import crease.sweep.Readings;
import crease.sweep.Run;
import crease.sweep.Sweep;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * The results of the method {@code auto}, which fill in behind a quick picture point by point. It
 * keeps them when its work is interrupted. Safe for many threads.
 */
final class ProofFill {
  private final ParameterSlice slice;
  private final Sweep sweep;
  private final Canvas results;
  private final int columns;
  private final ProofQueue queue = new ProofQueue();
  private final BitSet attempted = new BitSet();

  /** The results so far, as a raster to lay over the quick picture. */
  record Layer(ParameterSlice slice, Raster raster, Progress progress) {
    Plane over(Plane quick) {
      return quick.under(raster).withNote(note());
    }

    /** The level whose table is exported: the last that is finished, or else the first. */
    int exported() {
      return Math.max(0, progress.finished());
    }

    /** What is still being tried, for the foot of the pane. */
    String status() {
      if (!progress.open()) {
        return "Auto has tried all " + slice.size(progress.finished()) + " points";
      }
      String done =
          progress.finished() < 0 ? " points" : "; " + slice.size(exported()) + " is done";
      return "Trying auto on " + slice.size(underWay()) + done;
    }

    private String note() {
      String whole = progress.finished() < 0 ? "" : slice.size(progress.finished());
      String part = progress.open() ? "part of " + slice.size(underWay()) : "";
      return "auto on " + whole + (whole.isEmpty() || part.isEmpty() ? "" : " and ") + part;
    }

    private int underWay() {
      return Math.max(progress.reached(), progress.finished() + 1);
    }
  }

  /** Takes the sweep with the method {@code auto}. */
  ProofFill(SliceSweep thorough) {
    slice = thorough.slice();
    sweep = thorough.coloured(slice.grid(ParameterSlice.FINEST));
    results = thorough.canvas(sweep.grid());
    columns = slice.columns(ParameterSlice.FINEST);
  }

  /** Queues the points of a finished level, and of those before it, unless that was done. */
  void include(Level quick) {
    for (int level = queue.levels(); level <= quick.number(); level++) {
      List<GridPoint> promising = new ArrayList<>();
      List<GridPoint> rest = new ArrayList<>();
      for (int row = 0; row < slice.rows(level); row++) {
        for (int column = 0; column < slice.columns(level); column++) {
          GridPoint point = GridPoint.of(level, column, row);
          if (point.level() == level) {
            (quick.promising().get(slice.number(point, quick.number())) ? promising : rest)
                .add(point);
          }
        }
      }
      queue.addLevel(promising, rest);
    }
  }

  /** Whether a point that looks chaotic awaits its first attempt. */
  boolean hasPromising() {
    return queue.hasPromising();
  }

  /**
   * Tries points while there are any and a condition holds.
   *
   * @param advanced runs on a worker's thread after each attempt
   */
  void prove(Workers workers, BooleanSupplier wanted, Runnable advanced) {
    BooleanSupplier goOn = () -> wanted.getAsBoolean() && !queue.isEmpty();
    // Each thread takes its points from the queue itself. Workers would wait for them in order.
    workers.forEach(
        Stream.generate(() -> goOn).takeWhile(BooleanSupplier::getAsBoolean).iterator(),
        condition -> {
          while (condition.getAsBoolean()) {
            Interruption.check();
            queue.next().ifPresent(this::attempt);
            advanced.run();
          }
          return condition;
        },
        done -> {});
  }

  /** The results so far, over a finished level. */
  Layer layer(Level quick) {
    Progress progress = queue.progress();
    BitSet tried;
    synchronized (attempted) {
      tried = (BitSet) attempted.clone();
    }
    ProofOverlay overlay =
        new ProofOverlay(
            quick.cells(), quick.number(), results.raster(), point -> tried.get(bit(point)));
    return new Layer(slice, overlay.raster(), progress);
  }

  private void attempt(Attempt attempt) {
    long start = System.nanoTime();
    Optional<Readings> result;
    try {
      result = Workers.within(Duration.ofNanos(attempt.nanos()), () -> measure(attempt.point()));
    } catch (RuntimeException | Error e) {
      queue.cancel(attempt);
      throw e;
    }
    result.ifPresent(results::paint);
    synchronized (attempted) {
      attempted.set(bit(attempt.point()));
    }
    queue.end(attempt, System.nanoTime() - start, result.isPresent());
  }

  private Readings measure(GridPoint point) {
    Run run = new Run(sweep.grid(), slice.number(point, ParameterSlice.FINEST), 1);
    Readings readings = new Readings(run, sweep.columns());
    sweep.meter().measure(readings);
    return readings;
  }

  private int bit(GridPoint point) {
    return point.up() * columns + point.across();
  }
}
