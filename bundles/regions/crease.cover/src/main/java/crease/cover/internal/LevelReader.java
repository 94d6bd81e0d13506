package crease.cover.internal;

import crease.base.BadInputException;
import crease.jobs.Folder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads the boxes of one level from its index files, one file at a time. A level holds the halves
 * of the previous level's open boxes, in order; so boxes that are not open never overlap.
 *
 * <p>Its iterators throw {@link BadInputException} at the first file that breaks this rule.
 */
record LevelReader(Folder folder, int number) {
  /** The entries of one index file. */
  record IndexPage(String tile, List<IndexEntry> entries) {}

  /** Makes the next item, if there is one. */
  interface ItemSource<T> {
    Optional<T> next() throws IOException;
  }

  /**
   * The boxes that the level must hold.
   *
   * @param count twice the number of open boxes in the level above
   */
  Iterator<BoxNode> boxes(long count) {
    if (number == 0) {
      return List.of(BoxNode.ROOT).iterator();
    }
    Deque<BoxNode> halves = new ArrayDeque<>();
    AtomicLong tiles = new AtomicLong();
    AtomicLong left = new AtomicLong(count);
    return iterator(
        () -> {
          if (left.getAndDecrement() <= 0) {
            return Optional.empty();
          }
          while (halves.isEmpty()) {
            Index.read(folder, CoverFiles.tile(number - 1, tiles.getAndIncrement()))
                .entries()
                .stream()
                .filter(IndexEntry::isOpen)
                .forEach(entry -> halves.addAll(entry.node().halves()));
          }
          return Optional.of(halves.remove());
        });
  }

  /** The level's index files, checked to list its {@link #boxes} and no others. */
  Iterator<IndexPage> pages(long count) {
    Iterator<BoxNode> due = boxes(count);
    AtomicLong tiles = new AtomicLong();
    return iterator(
        () ->
            due.hasNext()
                ? Optional.of(page(CoverFiles.tile(number, tiles.getAndIncrement()), due))
                : Optional.empty());
  }

  private IndexPage page(String tile, Iterator<BoxNode> due) throws IOException {
    List<IndexEntry> entries = Index.read(folder, tile).entries();
    for (IndexEntry entry : entries) {
      Optional<BoxNode> expected = due.hasNext() ? Optional.of(due.next()) : Optional.empty();
      if (!expected.equals(Optional.of(entry.node()))) {
        throw new BadInputException(
            "%s lists the box %s where %s is due, so boxes overlap or are left out"
                .formatted(
                    CoverFiles.index(tile),
                    entry.node(),
                    expected.map(BoxNode::toString).orElse("none")));
      }
    }
    return new IndexPage(tile, entries);
  }

  /** The items of a source. It throws {@link UncheckedIOException} if reading fails. */
  static <T> Iterator<T> iterator(ItemSource<T> source) {
    Supplier<Optional<T>> next =
        () -> {
          try {
            return source.next();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    return Stream.generate(next).takeWhile(Optional::isPresent).map(Optional::get).iterator();
  }
}
