package crease.certificate.corollary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.certificate.Cell;
import crease.certificate.Certificate;
import crease.exact.AffineMap;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.exact.interval.Range;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NormBoundTest {
  private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;
  private static final List<Matrix> SHEARS = List.of(Matrix.of(1, 1, 0, 1), Matrix.of(1, 0, 1, 1));

  private final Random random = new Random(17);

  /** The joint spectral radius of the two shears is the golden ratio, that of their product. */
  @Test
  void comesNearTheFastestCycle() {
    assertThat(bound(cells(SHEARS, List.of(List.of(0, 1), List.of(0, 1)))))
        .isBetween(Math.log(GOLDEN), Math.log(GOLDEN) + 0.005);
  }

  @Test
  void aCellsMatricesMayActInAnyOrder() {
    TrapCells one = new PlanarCells(List.of(piece(SHEARS)), List.of(cell(0, List.of(0))));
    assertThat(bound(one)).isBetween(Math.log(GOLDEN), Math.log(GOLDEN) + 0.02);
  }

  /** Each has a norm of 100, and their product is 4 times the identity. */
  @Test
  void isNotTheLargestNormOfAStep() {
    Matrix there = new Matrix(Rational.of(100), Rational.ZERO, Rational.ZERO, Rational.of(1, 25));
    Matrix back = new Matrix(Rational.of(1, 25), Rational.ZERO, Rational.ZERO, Rational.of(100));
    assertThat(bound(cells(List.of(there, back), List.of(List.of(1), List.of(0)))))
        .isBetween(Math.log(2), Math.log(2) + 0.01);
  }

  @Test
  void tooManyEdgesAndDerivativesGiveNoBound() {
    List<Matrix> many =
        Stream.iterate(2, k -> k + 1).limit(300).map(k -> Matrix.of(k, 0, 0, 1)).toList();
    List<Integer> loops = Stream.generate(() -> 0).limit(10_000).toList();
    assertThat(new PlanarCells(List.of(piece(many)), List.of(cell(0, loops))).exponentUpperBound())
        .isEmpty();
  }

  @Test
  void aTransientCellDoesNotCount() {
    List<Matrix> matrices = List.of(Matrix.of(1000, 0, 0, 1), Matrix.of(0, -2, 2, 0));
    assertThat(bound(cells(matrices, List.of(List.of(1), List.of(1)))))
        .isBetween(Math.log(2), Math.log(2) + 0.01);
  }

  @Test
  void noGuessAtTheNormsMakesTheBoundFalse() {
    TrapCells cells = cells(SHEARS, List.of(List.of(0, 1), List.of(0, 1)));
    for (int trial = 0; trial < 30; trial++) {
      List<CellNorm> lies =
          Stream.generate(() -> new CellNorm(new double[][] {wild(), wild()})).limit(2).toList();
      assertThat(NormBound.rate(new Cocycle(cells.graph(), cells::derivatives), lies))
          .isGreaterThanOrEqualTo(GOLDEN);
    }
    assertThatThrownBy(() -> new CellNorm(new double[][] {{1, 5}, {1, 0}}))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void anOverflowGivesNoBound() {
    Matrix huge = new Matrix(Rational.parse("1e300"), Rational.ZERO, Rational.ZERO, Rational.ONE);
    assertThat(cells(List.of(huge), List.of(List.of(0))).exponentUpperBound()).isEmpty();
  }

  @Test
  void noVectorIsStretchedByMoreThanTheNorm() {
    for (int trial = 0; trial < 200; trial++) {
      int n = 1 + random.nextInt(5);
      RangeMatrix matrix = RangeMatrix.of(n, (a, b) -> Range.of(random.nextGaussian()));
      double[] v = random.doubles(n, -1, 1).toArray();
      for (int step = 0; step < 10; step++) {
        double[] image = times(matrix, v, false);
        assertThat(length(image) / length(v)).isLessThanOrEqualTo(matrix.norm() * (1 + 1e-14));
        v = times(matrix, image, true);
      }
    }
  }

  private static double[] times(RangeMatrix m, double[] v, boolean transposed) {
    return IntStream.range(0, v.length)
        .mapToDouble(
            a ->
                IntStream.range(0, v.length)
                    .mapToDouble(b -> v[b] * (transposed ? m.middle(b, a) : m.middle(a, b)))
                    .sum())
        .toArray();
  }

  private static double length(double[] v) {
    return Math.sqrt(IntStream.range(0, v.length).mapToDouble(a -> v[a] * v[a]).sum());
  }

  private double[] wild() {
    return random.doubles(2, -1, 1).map(u -> u * Math.exp(3 * random.nextGaussian())).toArray();
  }

  private static double bound(TrapCells cells) {
    return cells.exponentUpperBound().orElseThrow().doubleValue();
  }

  /** A cell for each matrix. */
  private static TrapCells cells(List<Matrix> matrices, List<List<Integer>> successors) {
    return new PlanarCells(
        matrices.stream().map(matrix -> piece(List.of(matrix))).toList(),
        IntStream.range(0, matrices.size()).mapToObj(k -> cell(k, successors.get(k))).toList());
  }

  private static Certificate.Piece piece(List<Matrix> matrices) {
    return new Certificate.Piece(
        "", List.of(), matrices.stream().map(m -> AffineMap.of(m, Vector.of(0, 0))).toList());
  }

  private static Cell cell(int piece, List<Integer> next) {
    return new Cell(piece, List.of(Point.of(0, 0), Point.of(2, 0), Point.of(1, 2)), next);
  }
}
