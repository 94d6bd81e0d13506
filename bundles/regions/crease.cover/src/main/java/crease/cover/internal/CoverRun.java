package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Workers;
import crease.claims.Claim;
import crease.cover.Covering;
import crease.cover.Coverings;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Job;
import crease.jobs.Progress;
import crease.jobs.Tile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** One run of {@code cover} in a folder that it has claimed. */
final class CoverRun {
  private static final long TILES_PER_LEVEL = 128;
  private static final long SMALLEST_TILE = 16;
  private static final long LARGEST_TILE = 2048;

  private final Host host;
  private final Job job;
  private final Folder folder;
  private final Workers workers;
  private final Coverings.Listener listener;
  private final Halving halving;
  private final CoverTotals totals;
  private final ForeignFiles foreignFiles = new ForeignFiles();

  // Boxes of the present level.
  private long done;
  private long recalled;

  CoverRun(Host host, Job job, Folder folder, Workers workers, Coverings.Listener listener) {
    this.host = host;
    this.job = job;
    this.folder = folder;
    this.workers = workers;
    this.listener = listener;
    this.halving = CoverFiles.halving(job.request());
    this.totals = new CoverTotals(job.request());
  }

  /** Runs the levels down to this one, or to the last that an earlier run began. */
  Covering run(int depth) throws IOException {
    int begun = begun();
    int last = Math.min(BoxNode.DEEPEST, Math.max(depth, begun - 1));
    while (totals.levels() <= last && totals.due() > 0) {
      if (totals.levels() >= begun) {
        Summary.of(totals.levels(), false, totals.covering()).write(folder);
      }
      runLevel(last);
    }
    Covering covering = totals.covering();
    Summary summary = Summary.of(totals.levels(), true, covering);
    foreignFiles.removeOutdated(folder, summary);
    summary.write(folder);
    return covering;
  }

  /** How many levels an earlier run began: from the summary, or else from the index files. */
  private int begun() throws IOException {
    try {
      return Summary.read(folder).begun();
    } catch (BadInputException e) {
      int levels = 0;
      while (folder.exists(CoverFiles.index(CoverFiles.tile(levels, 0)))) {
        levels++;
      }
      return levels;
    }
  }

  private void runLevel(int last) throws IOException {
    done = 0;
    recalled = 0;
    report(last);
    host.run(
        job,
        folder,
        tiles(),
        workers,
        tile -> {
          take(tile);
          report(last);
        });
    totals.endLevel();
  }

  private Iterator<Tile> tiles() {
    int level = totals.levels();
    long size = Math.max(SMALLEST_TILE, Math.min(LARGEST_TILE, totals.due() / TILES_PER_LEVEL));
    Iterator<BoxNode> boxes = new LevelReader(folder, level).boxes(totals.due());
    AtomicLong number = new AtomicLong();
    return LevelReader.iterator(
        () -> {
          List<BoxNode> some = new ArrayList<>();
          while (some.size() < size && boxes.hasNext()) {
            some.add(boxes.next());
          }
          return some.isEmpty()
              ? Optional.empty()
              : Optional.of(CoverJob.tile(CoverFiles.tile(level, number.getAndIncrement()), some));
        });
  }

  private void take(Host.Done tile) {
    foreignFiles.count(totals.levels());
    for (IndexEntry entry : IndexEntry.parseAll(tile.summary())) {
      totals.add(entry);
      done++;
      recalled += tile.recalled() ? 1 : 0;
      if (!entry.isOpen()) {
        listener.settled(entry.part(halving));
      }
    }
  }

  /**
   * Reports progress. In d parameters, open boxes gather along a set of dimension d - 1, so their
   * number is estimated to grow by 2^(1 - 1/d) a level.
   */
  private void report(int last) {
    double growth = Math.pow(2, 1 - 1.0 / halving.ranged().size());
    double later =
        IntStream.rangeClosed(1, last - totals.levels())
            .mapToDouble(k -> totals.due() * Math.pow(growth, k))
            .sum();
    String claim = CoverFiles.claim(job.request());
    String stage =
        (claim.equals(Claim.CHAOS) ? "" : claim + ", ")
            + "level "
            + totals.levels()
            + " of "
            + last;
    listener.progress(new Progress(stage, "boxes", done, totals.due(), recalled, (long) later));
  }
}
