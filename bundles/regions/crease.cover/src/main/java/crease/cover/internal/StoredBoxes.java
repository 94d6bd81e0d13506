package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.certificate.CertificateReader;
import crease.certificate.Checker;
import crease.certificate.Judgement;
import crease.cover.Fate;
import crease.cover.Part;
import crease.jobs.Folder;
import crease.jobs.Request;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The boxes of one covering's complete levels, as its index gives them and unchecked. Reading them
 * throws {@link BadInputException} if the folder is no covering, or is damaged.
 */
record StoredBoxes(Folder folder) {
  /** Tells of each box that is proved or set aside, level by level. */
  void parts(Consumer<Part> action) throws IOException {
    Request request = CoverFiles.request(folder);
    Halving halving = CoverFiles.halving(request);
    boolean marked = Summary.read(folder, request).proves().isPresent();
    try {
      for (Iterator<LevelReader.IndexPage> pages : levels()) {
        while (pages.hasNext()) {
          Interruption.check();
          LevelReader.IndexPage page = pages.next();
          Set<IndexEntry> unshown = marked ? Set.of() : withoutChaos(page, halving);
          page.entries().stream()
              .filter(entry -> !entry.isOpen() && !unshown.contains(entry))
              .forEach(entry -> action.accept(entry.part(halving)));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** For each level, the boxes that are called proved, in their order. */
  List<Iterator<BoxNode>> proved() throws IOException {
    return levels().stream().map(StoredBoxes::proved).toList();
  }

  private static Iterator<BoxNode> proved(Iterator<LevelReader.IndexPage> pages) {
    Deque<BoxNode> read = new ArrayDeque<>();
    return LevelReader.iterator(
        () -> {
          while (read.isEmpty() && pages.hasNext()) {
            pages.next().entries().stream()
                .filter(entry -> entry.fate() == Fate.PROVED)
                .forEach(entry -> read.add(entry.node()));
          }
          return Optional.ofNullable(read.poll());
        });
  }

  /** The pages of each level. They are read once beforehand, to learn the size of the next. */
  private List<Iterator<LevelReader.IndexPage>> levels() throws IOException {
    Request request = CoverFiles.request(folder);
    int complete = Summary.read(folder, request).levels();
    List<Iterator<LevelReader.IndexPage>> levels = new ArrayList<>();
    for (CoverTotals totals = new CoverTotals(request);
        totals.levels() < complete;
        totals.endLevel()) {
      LevelReader level = new LevelReader(folder, totals.levels());
      levels.add(level.pages(totals.due()));
      level.pages(totals.due()).forEachRemaining(page -> page.entries().forEach(totals::add));
    }
    return levels;
  }

  /** The entries that are called proved, but whose certificates do not meet condition 5. */
  private Set<IndexEntry> withoutChaos(LevelReader.IndexPage page, Halving halving)
      throws IOException {
    Set<IndexEntry> unshown = new HashSet<>();
    new TileCertificates(folder, page.tile(), halving)
        .forEach(
            page.entries(),
            (entry, certificate) -> {
              if (!(Checker.judge(CertificateReader.read(certificate))
                  instanceof Judgement.Chaos)) {
                unshown.add(entry);
              }
            });
    return unshown;
  }
}
