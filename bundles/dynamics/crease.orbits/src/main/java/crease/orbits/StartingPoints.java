package crease.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The points from which attractors are looked for. A position is one of a fitted map. */
final class StartingPoints {
  /** The plastic number, whose powers spread points evenly over a square. */
  private static final double PLASTIC = 1.324717957244746;

  /** Moves a start off the cycles and invariant lines that round numbers lie on. */
  private static final Position NUDGE = new Position(1.2345e-7, 7.319e-8);

  private static final Position BESIDE = new Position(1e-3, 3e-4);
  private static final double[] RADII = {1, 3, 0.3, 10, 1, 3, 0.1, 100};
  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53};
  private static final int LONGEST_SHORT_WORD = 30;

  /** The first of the {@link #generic} starts. */
  static final Position FIRST = NUDGE;

  private StartingPoints() {}

  /**
   * The hints, and so many more: the origin, both sides of each fixed point, along whose unstable
   * manifold attractors often lie, and then a scatter at several scales.
   */
  static Stream<Position> generic(RoundedMap map, List<Position> hints, int count) {
    List<Position> chosen = new ArrayList<>(hints);
    chosen.add(Position.ORIGIN);
    for (int piece = 0; piece < map.pieces(); piece++) {
      Position fixed = Composition.IDENTITY.then(map, piece).fixedPoint();
      if (map.depth(piece, fixed.x(), fixed.y()) > -BESIDE.size()
          && Double.isFinite(fixed.size())) {
        chosen.add(fixed.plus(BESIDE));
        chosen.add(fixed.minus(BESIDE));
      }
    }
    return IntStream.range(0, hints.size() + count)
        .mapToObj(
            i -> (i < chosen.size() ? chosen.get(i) : scattered(i - hints.size())).plus(NUDGE));
  }

  /**
   * One of the starts for any map: the hints, the map's own start, and then a scatter at several
   * scales. That steps by the root of another prime along each axis, and so fills a box evenly.
   */
  static double[] generic(NumericMap map, List<double[]> hints, int index) {
    Units units = map.units();
    double[] start = map.start();
    int k = index - hints.size();
    for (int i = 0; k != 0 && i < start.length; i++) {
      double spread = 2 * (k * Math.sqrt(PRIMES[i]) % 1) - 1;
      start[i] =
          k < 0
              ? hints.get(index)[i] + NUDGE.x() * generic(i) * units.unit(i)
              : units.origin(i) + RADII[k % RADII.length] * spread * units.unit(i);
    }
    return start;
  }

  /** One coordinate, from 0.1 to 0.2, of a vector along no direction that a map singles out. */
  static double generic(int variable) {
    return (1 + Math.sqrt(PRIMES[variable]) % 1) / 10;
  }

  private static Position scattered(int index) {
    return new Position(2 * (index / PLASTIC % 1) - 1, 2 * (index / PLASTIC / PLASTIC % 1) - 1)
        .times(RADII[index % RADII.length]);
  }

  /**
   * The words whose cycles may be stable, however small their basins, among those of one letter
   * and, in a map of two pieces, the short ones L^p R^q.
   */
  static List<int[]> stableWords(RoundedMap map) {
    List<int[]> words = new ArrayList<>();
    for (int piece = 0; piece < map.pieces(); piece++) {
      int letter = piece;
      addIfStable(map, Composition.IDENTITY.then(map, piece), 1, i -> letter, words);
    }
    Composition firstRun = Composition.IDENTITY;
    for (int p = 1; map.pieces() == 2 && p < LONGEST_SHORT_WORD; p++) {
      int turn = p;
      IntUnaryOperator word = i -> i < turn ? 0 : 1;
      firstRun = firstRun.then(map, 0);
      Composition both = firstRun;
      for (int length = p + 1; length <= LONGEST_SHORT_WORD; length++) {
        both = both.then(map, 1);
        addIfStable(map, both, length, word, words);
      }
    }
    return words;
  }

  /**
   * Adds a word whose cycle is admissible and may be stable. A fixed point on a border is
   * admissible for many words, so it is counted only for those of one letter.
   */
  private static void addIfStable(
      RoundedMap map,
      Composition composition,
      int length,
      IntUnaryOperator word,
      List<int[]> words) {
    if (!composition.mayBeStable()) {
      return;
    }
    Position z = composition.fixedPoint();
    if (Composition.follows(map, z, length, word)
        && (length == 1
            || !Composition.IDENTITY.then(map, word.applyAsInt(0)).apply(z).equals(z))) {
      words.add(IntStream.range(0, length).map(word).toArray());
    }
  }
}
