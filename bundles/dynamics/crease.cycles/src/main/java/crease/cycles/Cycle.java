package crease.cycles;

import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A periodic orbit of a map, at its least period. Each instance has been verified exactly. */
public final class Cycle implements Solution, PeriodicOrbit {
  /** How a cycle meets the borders between pieces. */
  public enum Border {
    /** Each point lies in one piece alone. */
    CLEAR,
    /** Some point lies in several pieces, and wherever that is so they agree on its image. */
    KINK,
    /** Some point lies in pieces that disagree: the cycle exists if the word's piece is taken. */
    JUMP,
    /** Some point lies on a border, and intervals cannot tell whether the pieces agree there. */
    UNDECIDED;

    /** As reports write it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final PiecewiseMap map;
  private final Word word;
  private final Point start;
  private final Matrix matrix;
  private final Border border;

  private Cycle(PiecewiseMap map, Word word, Point start, Matrix matrix, Border border) {
    this.map = map;
    this.word = word;
    this.start = start;
    this.matrix = matrix;
    this.border = border;
  }

  /**
   * The cycle through a point that a word's composition fixes, if the word is admissible there.
   *
   * @param matrix the linear part of the composition
   */
  static Optional<Cycle> through(Point start, PiecewiseMap map, Word word, Matrix matrix) {
    List<Point> orbit = new ArrayList<>(List.of(start));
    for (int index : word.pieces()) {
      Piece piece = map.pieces().get(index);
      Point point = orbit.get(orbit.size() - 1);
      if (!piece.contains(point)) {
        return Optional.empty();
      }
      orbit.add(piece.map().apply(point));
    }
    int period = 1 + orbit.subList(1, orbit.size()).indexOf(start);
    Border border = border(map, orbit);
    if (border == Border.JUMP && !isOrbitOfOneMap(orbit)) {
      return Optional.empty();
    }
    Word least = new Word(word.pieces().subList(0, period));
    Matrix round = period == word.length() ? matrix : least.composition(map).linear();
    return Optional.of(new Cycle(map, least, start, round, border));
  }

  private static Border border(PiecewiseMap map, List<Point> orbit) {
    Border border = Border.CLEAR;
    for (int i = 0; i + 1 < orbit.size(); i++) {
      List<Piece> holders = holders(map, orbit.get(i));
      if (holders.size() > 1) {
        border = Border.KINK;
        for (Piece piece : holders) {
          if (!piece.map().apply(orbit.get(i)).equals(orbit.get(i + 1))) {
            return Border.JUMP;
          }
        }
      }
    }
    return border;
  }

  private static List<Piece> holders(PiecewiseMap map, Point point) {
    return map.pieces().stream().filter(piece -> piece.contains(point)).toList();
  }

  /** False if the walk visits a point of discontinuity twice, and goes on to different images. */
  private static boolean isOrbitOfOneMap(List<Point> walk) {
    return IntStream.range(0, walk.size() - 1)
        .allMatch(i -> walk.get(i + 1).equals(walk.get(walk.indexOf(walk.get(i)) + 1)));
  }

  /** The piece of each point. On a border, other words describe the same cycle. */
  @Override
  public Word word() {
    return word;
  }

  @Override
  public String spelling() {
    return word.spell(map);
  }

  @Override
  public int period() {
    return word.length();
  }

  /** The points, in the word's order. They are computed at each call, to keep long lists small. */
  public List<Point> points() {
    List<Point> points = new ArrayList<>(List.of(start));
    for (int i = 0; i + 1 < period(); i++) {
      points.add(map.pieces().get(word.pieces().get(i)).map().apply(points.get(i)));
    }
    return List.copyOf(points);
  }

  /** The eigenvalues of the product of the word's matrices: clear of borders, of Df^period. */
  public Multipliers multipliers() {
    return Multipliers.of(matrix);
  }

  // The released class declares these two, so the API keeps them here.
  @Override
  public boolean isStable() {
    return PeriodicOrbit.super.isStable();
  }

  @Override
  public Map<String, Object> fields() {
    return PeriodicOrbit.super.fields();
  }

  @Override
  public List<List<Rational>> coordinates() {
    return points().stream().map(point -> List.of(point.x(), point.y())).toList();
  }

  @Override
  public List<Multipliers.Root> roots() {
    return multipliers().roots();
  }

  @Override
  public Border border() {
    return border;
  }

  /** What is proved of the orbits nearby. On a border the word's multipliers do not decide it. */
  @Override
  public Stability stability() {
    return switch (border) {
      case CLEAR -> multipliers().stability();
      case KINK ->
          Contraction.PLANAR.isProved(points().stream().map(this::matricesAt).toList())
              ? Stability.STABLE
              : Stability.UNDECIDED;
      case JUMP, UNDECIDED -> Stability.UNDECIDED;
    };
  }

  /**
   * The stable cycles of some words, in their order and each once. A word is decided only when the
   * stream comes to it.
   */
  public static Stream<Cycle> stableAmong(PiecewiseMap map, List<List<Integer>> words) {
    // Many words give one cycle on a border, whose stability is slow to decide.
    // Hashing a point would reduce its long fractions, which costs more than all the rest.
    Set<Point> seen = new TreeSet<>(Comparator.comparing(Point::x).thenComparing(Point::y));
    return words.stream()
        .map(pieces -> new Word(pieces).leastRotation())
        .distinct()
        .flatMap(
            word ->
                Solution.of(map, word) instanceof Cycle cycle ? Stream.of(cycle) : Stream.empty())
        .filter(cycle -> seen.addAll(cycle.points()) && cycle.isStable());
  }

  @Override
  public List<String> exactStart() {
    return List.of(start.x().toString(), start.y().toString());
  }

  @Override
  public Map<String, Object> exactFields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("x", start.x().toString());
    fields.put("y", start.y().toString());
    fields.put("trace", matrix.trace().toString());
    fields.put("determinant", matrix.determinant().toString());
    return fields;
  }

  private List<Matrix> matricesAt(Point point) {
    return holders(map, point).stream().map(piece -> piece.map().linear()).distinct().toList();
  }

  @Override
  public String toString() {
    return spelling() + " from " + start.toShortString();
  }
}
