package crease.cycles;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.Tally;
import crease.base.Workers;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Walks the words that some orbit follows, a length at a time, and gathers what they give.
 *
 * @param <F> what is found for a word
 */
final class WordTree<F> {
  private static final int BATCH = 128;

  /** The growth of the tree is measured over so many levels, once a level has so many words. */
  private static final int SPAN = 4;

  private static final int SAMPLE = 1000;

  /** A quick walk takes no level that may have this many times the words that it is allowed. */
  private static final int OVERSHOOT = 20;

  /** The start of a word. */
  interface Node<F> {
    /** The starts that are one letter longer, in order, without those that no orbit follows. */
    List<? extends Node<F>> extensions();

    /** What it gives as a whole word, unless a rotation or a shorter word gives that. */
    Optional<F> finding();
  }

  /** The findings of all words up to a length, in the order of the words. */
  record Walk<F>(int depth, List<F> findings) {}

  private record Children<F>(List<Node<F>> nodes, int count, List<F> findings) {}

  private final int mostWords;
  private final List<Integer> widths = new ArrayList<>();
  private final List<F> findings = new ArrayList<>();
  private List<Node<F>> level;

  /** A tree for one walk, of about so many words at most. */
  WordTree(Node<F> empty, int mostWords) {
    this.level = List.of(empty);
    this.mostWords = mostWords;
  }

  static void requirePeriod(int maxPeriod) {
    if (maxPeriod < 1 || maxPeriod > Census.MOST_PERIOD) {
      throw new BadInputException(
          "the longest period must be from 1 to " + Census.MOST_PERIOD + ", not " + maxPeriod);
    }
  }

  /** See {@link Census#upTo}. */
  Walk<F> upTo(int maxPeriod, Workers workers) {
    requirePeriod(maxPeriod);
    boolean accepted = false;
    while (depth() < maxPeriod) {
      // Once a forecast has been accepted, refuse only if a later one is far over the limit.
      double forecast = forecast(maxPeriod);
      if (forecast > (accepted ? 3 : 1) * mostWords) {
        throw tooMany(maxPeriod);
      }
      accepted |= forecast > size();
      String stage = "period " + (depth() + 1) + " of " + maxPeriod;
      long later = (long) forecast(maxPeriod - 1) - size();
      IntConsumer limit = level.size() < SAMPLE ? limitOfNextLevel() : words -> {};
      try (Tally tally = Tally.of(stage, level.size(), "words", later)) {
        descend(depth() + 1 == maxPeriod, workers, limit.andThen(words -> tally.add(1)));
      }
    }
    return new Walk<>(depth(), findings);
  }

  /**
   * Counts the words of a level that has no forecast, and stops the walk at the limit. With many
   * pieces, a narrow level can be followed by a huge one.
   */
  private IntConsumer limitOfNextLevel() {
    int done = depth();
    AtomicLong words = new AtomicLong(size());
    return more -> {
      if (words.addAndGet(more) > mostWords && done > 0) {
        throw new BadInputException(
            "period %s takes more than the limit of %s words at this map; ask for a period of at most %s"
                .formatted(done + 1, mostWords, done));
      }
    };
  }

  /** Walks up to a period, or up to the shorter one by which the words are used up. */
  Walk<F> within(int maxPeriod) {
    while (depth() < maxPeriod
        && size() < mostWords
        && (depth() == 0 || level.size() * growth() <= (double) OVERSHOOT * mostWords)) {
      descend(false, new Workers(1), extended -> {});
    }
    return new Walk<>(depth(), findings);
  }

  /** The length of the longest words walked. */
  private int depth() {
    return widths.size();
  }

  /** How many words have been walked. */
  private long size() {
    return widths.stream().mapToLong(Integer::longValue).sum();
  }

  /** An estimate of the size at a greater depth. While the tree is narrow, it is the size now. */
  private double forecast(int depth) {
    double size = (double) size();
    double width = depth() == 0 ? 0 : widths.get(depth() - 1);
    if (width >= SAMPLE) {
      for (int n = depth(); n < depth; n++) {
        width *= growth();
        size += width;
      }
    }
    return size;
  }

  /** By what factor the levels have been widening. At first, any later letter may follow each. */
  private double growth() {
    double width = widths.get(depth() - 1);
    int span = Math.min(SPAN, depth() - 1);
    return span == 0 || width == 0
        ? width / 2
        : StrictMath.pow(width / widths.get(depth() - 1 - span), 1.0 / span);
  }

  private BadInputException tooMany(int maxPeriod) {
    int feasible = maxPeriod - 1;
    while (feasible > 1 && forecast(feasible) > mostWords && feasible >= depth()) {
      feasible--;
    }
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "period %d takes an estimated %.1e words at this map, and the limit is %d; ask for a"
                + " period of at most %d",
            maxPeriod,
            forecast(maxPeriod),
            mostWords,
            feasible));
  }

  /**
   * Walks the next length. The last level is the largest, and is not kept.
   *
   * @param extended is told, on any thread, how many words each one of the present length has given
   */
  private void descend(boolean last, Workers workers, IntConsumer extended) {
    List<Node<F>> parents = level;
    level = new ArrayList<>();
    widths.add(0);
    if (parents.size() <= 2 * BATCH) {
      gather(children(parents, last, extended));
      return;
    }
    Iterator<List<Node<F>>> batches =
        IntStream.iterate(0, from -> from < parents.size(), from -> from + BATCH)
            .mapToObj(from -> parents.subList(from, Math.min(from + BATCH, parents.size())))
            .iterator();
    workers.forEach(batches, batch -> children(batch, last, extended), this::gather);
  }

  private Children<F> children(List<Node<F>> parents, boolean last, IntConsumer extended) {
    List<Node<F>> nodes = new ArrayList<>();
    List<F> found = new ArrayList<>();
    int count = 0;
    for (Node<F> parent : parents) {
      List<? extends Node<F>> extensions = parent.extensions();
      for (Node<F> node : extensions) {
        count++;
        if (!last) {
          nodes.add(node);
        }
        node.finding().ifPresent(found::add);
      }
      Interruption.check();
      extended.accept(extensions.size());
    }
    return new Children<>(nodes, count, found);
  }

  private void gather(Children<F> children) {
    level.addAll(children.nodes());
    widths.set(depth() - 1, widths.get(depth() - 1) + children.count());
    findings.addAll(children.findings());
  }
}
