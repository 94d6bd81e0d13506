package crease.cycles;

import crease.base.BadInputException;
import crease.base.Workers;
import crease.exact.Point;
import crease.model.PiecewiseMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Every cycle of a map up to a period. Each is listed, or belongs to a degenerate word's continuum.
 *
 * <p>A word is passed over only when exact arithmetic shows that no orbit follows its start, so no
 * cycle is lost. Both lists are in the order of their words, each of which is its least rotation.
 *
 * @param cycles each once, at its least period
 * @param degenerate the words with a multiplier of exactly 1 that some orbit follows once round;
 *     the repetition of a shorter word only if it has cycles of its full length
 */
public record Census(int maxPeriod, List<Cycle> cycles, List<Degenerate> degenerate) {
  /** The longest period that may be asked for. */
  public static final int MOST_PERIOD = 100;

  /** About the most words that a census walks: enough for all words of two letters up to 20. */
  public static final int MOST_WORDS = 300_000;

  public Census {
    cycles = List.copyOf(cycles);
    degenerate = List.copyOf(degenerate);
  }

  /**
   * The cycles up to a period.
   *
   * @throws BadInputException if the period is not from 1 to {@link #MOST_PERIOD}, or as soon as
   *     the short words show that it takes more than {@link #MOST_WORDS}
   */
  public static Census upTo(int maxPeriod, PiecewiseMap map, Workers workers) {
    return of(new WordTree<>(Prefix.empty(map), MOST_WORDS).upTo(maxPeriod, workers));
  }

  /** The cycles up to a period, or up to the shorter one by which so many words are walked. */
  public static Census within(int words, int maxPeriod, PiecewiseMap map) {
    return of(new WordTree<>(Prefix.empty(map), words).within(maxPeriod));
  }

  private static Census of(WordTree.Walk<Solution> walk) {
    List<Cycle> cycles = new ArrayList<>();
    List<Degenerate> degenerate = new ArrayList<>();
    for (Solution solution : walk.findings()) {
      if (solution instanceof Cycle cycle) {
        cycles.add(cycle);
      } else if (solution instanceof Degenerate word) {
        degenerate.add(word);
        word.example().filter(c -> word.extent() == Degenerate.Extent.ONE).ifPresent(cycles::add);
      }
    }
    // Only a cycle on a border has several words. The first of them stands for it.
    Set<Set<List<Point>>> onBorders = new HashSet<>();
    return new Census(
        walk.depth(),
        cycles.stream()
            .filter(
                cycle ->
                    cycle.border() == Cycle.Border.CLEAR || onBorders.add(steps(cycle.points())))
            .toList(),
        degenerate);
  }

  private static Set<List<Point>> steps(List<Point> points) {
    return IntStream.range(0, points.size())
        .mapToObj(i -> List.of(points.get(i), points.get((i + 1) % points.size())))
        .collect(Collectors.toSet());
  }
}
