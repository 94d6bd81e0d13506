package crease.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import crease.base.BadInputException;
import crease.base.Workers;
import crease.cycles.Degenerate.Extent;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.NormalForm;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CensusTest {
  private static final Workers WORKERS = new Workers(2);

  private final Random random = new Random(5);

  private static List<Long> counts(Census census) {
    return IntStream.rangeClosed(1, census.maxPeriod())
        .mapToObj(n -> census.cycles().stream().filter(cycle -> cycle.period() == n).count())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "1.7 -0.5 -1.7 -0.5 1, 2 1 0 1 0 4 4 7 10 12 18 32",
    "1.7 -0.5 -1.7 -0.5 1e-300, 2 1 0 1 0 4 4 7",
    // The full tent has a cycle for each Lyndon word.
    "2 0 -2 0 1, 2 1 2 3 6 9 18 30 56 99 186 335 630",
    "2 0 -2 0 -1, 0 0 0 0",
    // Every word solves to the origin.
    "1.7 -0.5 -1.7 -0.5 0, 1 0 0 0 0 0"
  })
  void countsCyclesByLeastPeriod(String map, String expected) {
    List<Long> counts = Stream.of(expected.split(" ")).map(Long::valueOf).toList();

    assertThat(counts(Census.upTo(counts.size(), Maps.bcnf(map), WORKERS))).isEqualTo(counts);
  }

  @Test
  void listsACycleThroughTheSwitchingLineOnce() {
    // 0 -> 1 -> -1 -> 0 follows both LRL and RRL.
    Census census = Census.upTo(6, Maps.bcnf("1 0 -2 0 1"), WORKERS);

    assertThat(census.cycles())
        .filteredOn(cycle -> cycle.points().contains(Point.ORIGIN))
        .map(Cycle::spelling, Cycle::border)
        .containsExactly(tuple("LLR", Cycle.Border.KINK));
  }

  @Test
  void reportsTheContinuumRoundACentreAtItsOwnPeriodAlone() {
    Census census = Census.upTo(8, Maps.bcnf("2.5 1 0 1 1"), WORKERS);

    assertThat(census.degenerate())
        .filteredOn(word -> !word.word().pieces().contains(0))
        .singleElement()
        .satisfies(word -> assertThat(word.word()).isEqualTo(Maps.word("RRRR")))
        .satisfies(word -> assertThat(word.extent()).isEqualTo(Extent.AREA));
  }

  @Test
  void listsTheOneCycleOfADegenerateWord() {
    // L fixes the line y = x, which leaves the quadrant L at once; the other pieces fix nothing.
    AffineMap swap = AffineMap.of(Matrix.of(0, 1, 1, 0), Vector.of(0, 0));
    AffineMap shift = AffineMap.of(Matrix.IDENTITY, Vector.of(1, 0));
    HalfPlane up = HalfPlane.of(0, 1, 0);
    PiecewiseMap map =
        new PiecewiseMap(
            List.of(
                new Piece("L", List.of(NormalForm.LEFT, up), swap),
                new Piece("M", List.of(NormalForm.LEFT, up.opposite()), shift),
                new Piece("R", List.of(NormalForm.RIGHT), shift)));
    Census census = Census.upTo(1, map, WORKERS);

    assertThat(census.degenerate())
        .map(Degenerate::extent)
        .containsExactly(Extent.ONE, Extent.NONE, Extent.NONE);
    assertThat(census.cycles()).map(Cycle::points).containsExactly(List.of(Point.ORIGIN));
  }

  @ParameterizedTest
  @CsvSource({"0, from 1 to 100", "101, from 1 to 100", "40, of at most 20"})
  void refusesAnAbsurdPeriod(int period, String mend) {
    assertThatThrownBy(() -> Census.upTo(period, Maps.bcnf("2 0 -2 0 1"), WORKERS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(mend);
  }

  /** Halves and small integers make borders, zero determinants and multipliers of 1 common. */
  @Test
  void agreesWithTryingEveryWord() {
    int onBorders = 0;
    int continua = 0;
    for (int trial = 0; trial < 150; trial++) {
      PiecewiseMap map = trial % 2 == 0 ? normalForm() : threePieces();
      int period = trial % 2 == 0 ? 6 : 4;
      Census census = Census.upTo(period, map, WORKERS);
      List<Set<List<Point>>> listed = census.cycles().stream().map(c -> steps(c.points())).toList();
      Set<Set<List<Point>>> expected = new HashSet<>();
      for (List<Integer> word : words(map.pieces().size(), period)) {
        isolatedCycle(map, word).ifPresent(points -> expected.add(steps(points)));
      }
      for (Degenerate word : census.degenerate()) {
        word.example().ifPresent(cycle -> assertThat(isOrbit(map, cycle)).isTrue());
        if (word.extent() == Extent.ONE) {
          expected.add(steps(word.example().orElseThrow().points()));
        }
        continua += word.extent().compareTo(Extent.ONE) > 0 ? 1 : 0;
      }

      assertThat(listed).as("%s", map).containsExactlyInAnyOrderElementsOf(expected);
      assertThat(census.cycles()).allMatch(cycle -> isOrbit(map, cycle));
      onBorders +=
          (int) census.cycles().stream().filter(c -> c.border() != Cycle.Border.CLEAR).count();
    }
    assertThat(onBorders).isGreaterThan(30);
    assertThat(continua).isGreaterThan(10);
  }

  private Rational half(int bound) {
    return Rational.of(random.nextInt(-2 * bound, 2 * bound + 1), 2);
  }

  private PiecewiseMap normalForm() {
    return new NormalForm(half(2), half(1), half(3), half(2), half(1)).map();
  }

  private PiecewiseMap threePieces() {
    HalfPlane slant = HalfPlane.of(half(1), Rational.ONE, half(1));
    return new PiecewiseMap(
        List.of(
            new Piece("L", List.of(NormalForm.LEFT), anyMap()),
            new Piece("U", List.of(NormalForm.RIGHT, slant), anyMap()),
            new Piece("D", List.of(NormalForm.RIGHT, slant.opposite()), anyMap())));
  }

  private AffineMap anyMap() {
    return AffineMap.of(half(2), half(1), half(1), half(1), half(1), half(1));
  }

  private static List<List<Integer>> words(int letters, int longest) {
    List<List<Integer>> words = new ArrayList<>(List.of(List.of()));
    for (int i = 0; words.get(i).size() < longest; i++) {
      for (int letter = 0; letter < letters; letter++) {
        words.add(Stream.concat(words.get(i).stream(), Stream.of(letter)).toList());
      }
    }
    return words.subList(1, words.size());
  }

  /** The definition, with no pruning and none of the code under test. */
  private static Optional<List<Point>> isolatedCycle(PiecewiseMap map, List<Integer> word) {
    AffineMap f = AffineMap.IDENTITY;
    for (int letter : word) {
      f = map.pieces().get(letter).map().after(f);
    }
    Matrix m = f.linear();
    AffineMap displacement =
        AffineMap.of(
            new Matrix(m.a().minus(Rational.ONE), m.b(), m.c(), m.d().minus(Rational.ONE)),
            f.shift());
    if (!displacement.isInvertible()) {
      return Optional.empty();
    }
    List<Point> points = new ArrayList<>();
    Point z = displacement.inverse().apply(Point.ORIGIN);
    for (int letter : word) {
      if (!map.pieces().get(letter).contains(z) || points.contains(z)) {
        return Optional.empty();
      }
      points.add(z);
      z = map.pieces().get(letter).map().apply(z);
    }
    return Optional.of(points);
  }

  private static boolean isOrbit(PiecewiseMap map, Cycle cycle) {
    List<Point> points = cycle.points();
    return Set.copyOf(points).size() == cycle.period()
        && steps(points).stream()
            .allMatch(
                step ->
                    map.pieces().stream()
                        .filter(piece -> piece.contains(step.get(0)))
                        .anyMatch(piece -> piece.map().apply(step.get(0)).equals(step.get(1))));
  }

  private static Set<List<Point>> steps(List<Point> points) {
    return IntStream.range(0, points.size())
        .mapToObj(i -> List.of(points.get(i), points.get((i + 1) % points.size())))
        .collect(Collectors.toSet());
  }
}
