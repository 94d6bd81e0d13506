package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Workers;
import crease.cover.Covering;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Progress;
import crease.jobs.Tile;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * One check of a folder. {@link LevelReader} shows that the index's boxes do not overlap, and
 * {@link CheckJob} that each one called proved is so. Any fault is a {@link BadInputException}.
 */
final class CheckRun {
  private final Host host;
  private final Folder folder;
  private final Workers workers;
  private final Consumer<Progress> progress;

  private final ForeignFiles foreignFiles = new ForeignFiles();
  private long certificates;

  CheckRun(Host host, Folder folder, Workers workers, Consumer<Progress> progress) {
    this.host = host;
    this.folder = folder;
    this.workers = workers;
    this.progress = progress;
  }

  /** How many certificates have passed. */
  long certificates() {
    return certificates;
  }

  /** What is proved: a box whose certificate shows less than the claim counts as open. */
  Covering run(CheckJob job, Summary stated) throws IOException {
    CoverTotals totals = new CoverTotals(job.request());
    CoverTotals complete = new CoverTotals(job.request());
    while (totals.levels() < stated.levels()) {
      if (totals.due() == 0) {
        throw new BadInputException(
            "%s states %s levels, but no box is left open after %s"
                .formatted(Summary.FILE, stated.levels(), totals.levels()));
      }
      checkLevel(job, totals, summary -> take(summary, totals, complete, stated));
      totals.endLevel();
      complete.endLevel();
    }
    Optional<String> stray = foreignFiles.first(folder, stated);
    if (stray.isPresent()) {
      throw new BadInputException(Names.quote(stray.get()) + " is no part of the covering");
    }
    Covering covering = totals.covering();
    if (covering.boxes() != stated.boxes()
        || !covering.provedVolume().equals(stated.provedVolume())) {
      throw new BadInputException(
          "%s states %s boxes of volume %s, but the certificates prove %s of volume %s"
              .formatted(
                  Summary.FILE,
                  stated.boxes(),
                  stated.provedVolume(),
                  covering.boxes(),
                  covering.provedVolume()));
    }
    return complete.covering();
  }

  /**
   * Checks one level. A fault in the index is thrown only after the tiles before it are checked, so
   * that the fault reported does not depend on how far ahead the host reads.
   */
  private void checkLevel(CheckJob job, CoverTotals totals, Consumer<String> summaries)
      throws IOException {
    Iterator<LevelReader.IndexPage> pages =
        new LevelReader(folder, totals.levels()).pages(totals.due());
    AtomicReference<BadInputException> fault = new AtomicReference<>();
    Iterator<Tile> all =
        LevelReader.iterator(
            () -> {
              try {
                return pages.hasNext() ? Optional.of(tile(pages.next())) : Optional.empty();
              } catch (BadInputException e) {
                fault.set(e);
                return Optional.empty();
              }
            });
    host.run(job, folder, all, workers, done -> summaries.accept(done.summary()));
    BadInputException inIndex = fault.get();
    if (inIndex != null) {
      throw inIndex;
    }
  }

  private static Tile tile(LevelReader.IndexPage page) {
    return new Tile(page.tile(), IndexEntry.lines(page.entries()));
  }

  private void take(String summary, CoverTotals totals, CoverTotals complete, Summary stated) {
    if (summary.startsWith(CheckJob.FAULT)) {
      throw new BadInputException(summary.substring(CheckJob.FAULT.length()));
    }
    foreignFiles.count(totals.levels());
    String[] parts = summary.split("\n", 2);
    Set<BoxNode> exponentOnly = Set.copyOf(BoxNode.parseAll(parts[0]));
    for (IndexEntry entry : IndexEntry.parseAll(parts[1])) {
      totals.add(entry);
      if (!exponentOnly.contains(entry.node())) {
        complete.add(entry);
      }
      certificates += entry.rate().isPresent() ? 1 : 0;
    }
    long total = Math.max(certificates, stated.boxes());
    progress.accept(new Progress("", "certificates", certificates, total, 0, 0));
  }
}
