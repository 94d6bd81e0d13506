package crease.cells.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.certificate.Cell;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.MapEnclosure;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.proof.CellRegion;
import crease.proof.ProofOptions;
import crease.proof.TrapOutcome;
import crease.proof.TrapSearch;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tent map x' = 1 - 1.5 |x|, y' = y / 4, whose attractor is the segment from -1/2 to 1. */
class CellStrategyTest {
  private static final ProofOptions DEFAULTS = ProofOptions.defaults();
  private static final HalfPlane LEFT = HalfPlane.of(-1, 0, 0);

  private static Piece piece(String name, String slope, long shift, HalfPlane... domain) {
    Matrix linear =
        new Matrix(Rational.parse(slope), Rational.ZERO, Rational.ZERO, Rational.of(1, 4));
    return new Piece(name, List.of(domain), AffineMap.of(linear, Vector.of(shift, 0)));
  }

  private static PiecewiseMap tent(String slope) {
    return new PiecewiseMap(
        List.of(piece("L", slope, 1, LEFT), piece("R", "-" + slope, 1, LEFT.opposite())));
  }

  private static TrapOutcome first(PiecewiseMap map, ProofOptions options) {
    return new CellStrategy().search(MapEnclosure.of(map), options).next(Set.of()).orElseThrow();
  }

  private static List<Cell> cells(TrapOutcome outcome) {
    return ((CellRegion) ((TrapOutcome.Found) outcome).region()).cells();
  }

  private static String reason(TrapOutcome outcome) {
    return ((TrapOutcome.Stopped) outcome).reason();
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1e-300, 0", "1e300, 0", "1, 1e30", "1e-12, -7"})
  void cellsHugTheAttractorWhateverItsSizeAndPlace(String size, String place) {
    Rational scale = Rational.parse(size);
    Rational shift = Rational.parse(place);
    AffineMap change =
        AffineMap.of(
            new Matrix(scale, Rational.ZERO, Rational.ZERO, scale), new Vector(shift, shift));
    TrapSearch search =
        new CellStrategy().search(MapEnclosure.of(tent("1.5").inCoordinates(change)), DEFAULTS);
    // The first two traps have a wide padding.
    search.next(Set.of());
    search.next(Set.of());
    List<Point> vertices =
        cells(search.next(Set.of()).orElseThrow()).stream()
            .flatMap(cell -> cell.polygon().stream())
            .map(change.inverse()::apply)
            .toList();
    double[] xs = vertices.stream().mapToDouble(Point::xToDouble).sorted().toArray();
    assertThat(xs[0]).isBetween(-0.501, -0.5);
    assertThat(xs[xs.length - 1]).isBetween(1.0, 1.001);
    assertThat(vertices).allMatch(vertex -> Math.abs(vertex.yToDouble()) < 0.001);
  }

  @Test
  void aWordThatNoOrbitFollowsHasNoCell() {
    // The left end maps to 1/4, so L is always followed by R: the words are LR, RL and RR.
    assertThat(cells(first(tent("1.5"), DEFAULTS)))
        .map(Cell::piece)
        .containsExactlyInAnyOrder(0, 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 24 settled", "3, 24 escaped"})
  void withoutChaosTheOrbitsFatesAreTheReason(String slope, String fate) {
    assertThat(reason(first(tent(slope), DEFAULTS))).contains(fate, "an estimate");
  }

  @Test
  void aSpentBudgetIsNamed() {
    assertThat(reason(first(tent("1.5"), DEFAULTS.withBudget("max-cells", 2))))
        .isEqualTo("no trapping region was found within --max-cells 2");
  }

  @Test
  void aGivenStartFindsAnAttractorThatTheOthersMiss() {
    HalfPlane beyond = HalfPlane.of(-1, 0, -2);
    PiecewiseMap withSink =
        new PiecewiseMap(
            List.of(
                piece("S", "0.5", -50_000, beyond),
                piece("L", "1.5", 1, beyond.opposite(), LEFT),
                piece("R", "-1.5", 1, LEFT.opposite())));
    AffineMap shift = AffineMap.of(Matrix.IDENTITY, Vector.of(100_000, 0));
    PiecewiseMap map = withSink.inCoordinates(shift);
    assertThat(reason(first(map, DEFAULTS))).contains("24 settled");
    assertThat(cells(first(map, DEFAULTS.withStart(Point.of(100_000, 0))))).hasSize(3);
  }

  @Test
  void anInterruptEndsTheSearch() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> first(tent("1.5"), DEFAULTS))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
