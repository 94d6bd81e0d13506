package crease.sweep.internal;

import crease.base.Interruption;
import crease.base.Workers;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Job;
import crease.jobs.Progress;
import crease.jobs.Request;
import crease.jobs.Tile;
import crease.model.MapFamily;
import crease.sweep.Column;
import crease.sweep.Grid;
import crease.sweep.Meter;
import crease.sweep.Readings;
import crease.sweep.Run;
import crease.sweep.Sweep;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** A sweep cut into tiles: runs of equal length, but for the last, that are known by number. */
final class TiledSweep implements Sweep, Job {
  private static final int LONGEST_TILE = 1 << 16;
  private static final String UNIT = "points";

  private final Request request;
  private final Request asked;
  private final MapFamily family;
  private final Grid grid;
  private final Meter meter;
  private final Map<String, String> settings;
  private final List<Column> columns;
  private final Runnable confirm;
  private final Map<String, String> stored;
  private final int tilePoints;
  private final TileFiles files;

  /**
   * A sweep of some of a meter's columns.
   *
   * @param confirm throws if the family or the measure has stopped
   * @param stored fields that keep the value which an earlier release gave them
   */
  TiledSweep(
      Request asked,
      MapFamily family,
      Grid grid,
      Meter meter,
      Map<String, String> settings,
      List<Column> columns,
      Runnable confirm,
      Map<String, String> stored) {
    this.asked = asked;
    this.stored = stored;
    this.family = family;
    this.grid = grid;
    this.meter = meter;
    this.settings = Collections.unmodifiableMap(settings);
    this.columns = List.copyOf(columns);
    this.confirm = confirm;
    // The tile length grows as the square root of the grid, so that a small grid still has tiles
    // for every thread.
    int balanced = Integer.highestOneBit((int) (4 * Math.sqrt((double) grid.points())));
    this.tilePoints = Math.max(1, Math.min(Math.min(balanced, LONGEST_TILE), meter.longestRun()));
    this.request = asked.with(RequestFields.layout(meter, columns, tilePoints)).with(stored);
    this.files = new TileFiles(request, columns, meter::upholds);
  }

  @Override
  public Request request() {
    return request;
  }

  @Override
  public MapFamily family() {
    return family;
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public Meter meter() {
    return meter;
  }

  @Override
  public Map<String, String> settings() {
    return settings;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public TiledSweep keeping(List<String> names) {
    List<Column> kept = meter.columns().stream().filter(c -> names.contains(c.name())).toList();
    return new TiledSweep(asked, family, grid, meter, settings, kept, confirm, stored);
  }

  /** This sweep with only the options and outcomes that a stored request lists. */
  TiledSweep storedAs(Request held) {
    Map<String, String> fewer = RequestFields.fewerOutcomes(held, meter);
    Request earlier = RequestFields.withoutLaterOptions(asked, held, settings.keySet());
    return new TiledSweep(earlier, family, grid, meter, settings, columns, confirm, fewer);
  }

  @Override
  public Map<String, Long> evaluate(
      Workers workers, Consumer<Progress> progress, Workers.Sink<Readings> sink)
      throws IOException {
    record Counted(Readings readings, OutcomeCounts counts) {}
    OutcomeCounts total = new OutcomeCounts(meter.outcome());
    workers.map(
        numbers().iterator(),
        number -> {
          Readings readings = measure(number);
          return new Counted(readings, count(readings));
        },
        tile -> {
          total.add(tile.counts());
          sink.accept(tile.readings());
          progress.accept(new Progress("", UNIT, total.points(), grid.points(), 0, 0));
        });
    return total.byOutcome();
  }

  @Override
  public Map<String, Long> finish(
      Host host, Folder folder, Workers workers, Consumer<Progress> progress) throws IOException {
    OutcomeCounts total = new OutcomeCounts(meter.outcome());
    OutcomeCounts recalled = new OutcomeCounts(meter.outcome());
    host.run(
        this,
        folder,
        numbers().mapToObj(number -> new Tile(Long.toString(number), "")).iterator(),
        workers,
        done -> {
          OutcomeCounts counts = OutcomeCounts.parse(meter.outcome(), done.summary());
          total.add(counts);
          if (done.recalled()) {
            recalled.add(counts);
          }
          progress.accept(
              new Progress("", UNIT, total.points(), grid.points(), recalled.points(), 0));
        });
    return total.byOutcome();
  }

  @Override
  public void read(Folder folder, Workers.Sink<Readings> sink) throws IOException {
    for (long number = 0; number < tiles(); number++) {
      Interruption.check();
      Optional<Readings> readings = files.read(folder, number, run(number));
      if (readings.isEmpty()) {
        throw new IOException("a tile of " + folder + " is missing or damaged; repeat the command");
      }
      sink.accept(readings.get());
    }
  }

  @Override
  public Optional<String> recall(Tile tile, Folder folder) throws IOException {
    long number = Long.parseLong(tile.name());
    return files.read(folder, number, run(number)).map(readings -> count(readings).toString());
  }

  @Override
  public String compute(Tile tile, Folder folder) throws IOException {
    long number = Long.parseLong(tile.name());
    Readings readings = measure(number);
    OutcomeCounts counts = count(readings);
    files.write(folder, number, readings);
    return counts.toString();
  }

  private long tiles() {
    return (grid.points() + tilePoints - 1) / tilePoints;
  }

  private LongStream numbers() {
    return LongStream.range(0, tiles());
  }

  private Run run(long number) {
    long first = number * tilePoints;
    return new Run(grid, first, (int) Math.min(tilePoints, grid.points() - first));
  }

  /**
   * Measures a tile. If a provider has stopped, that is reported instead of any failure it caused.
   */
  private Readings measure(long number) {
    Readings readings = new Readings(run(number), columns);
    try {
      meter.measure(readings);
    } finally {
      confirm.run();
    }
    return readings;
  }

  private OutcomeCounts count(Readings readings) {
    return OutcomeCounts.of(meter.outcome(), readings.outcomes());
  }
}
