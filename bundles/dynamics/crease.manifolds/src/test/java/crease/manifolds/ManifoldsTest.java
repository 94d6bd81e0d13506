package crease.manifolds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.base.BadInputException;
import crease.cycles.Cycle;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.maps.internal.LoziFamily;
import crease.maps.internal.NormalFormFamily;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.Window;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifoldsTest {
  private static final MapFamily LOZI = new LoziFamily();
  private static final MapFamily BCNF = new NormalFormFamily();
  private static final Window WIDE = new Window(-4, 4, -4, 4);

  /** Two saddles, at (1, 1) and (-1, -1), and a jump across y = x/5. */
  private record Belykh(String name, String description, List<Parameter> parameters)
      implements MapFamily {
    @Override
    public PiecewiseMap at(ParameterBox point) {
      return new PiecewiseMap(List.of(piece("U", 1), piece("D", -1)));
    }

    private static Piece piece(String name, int sign) {
      Matrix linear =
          new Matrix(Rational.of(2, 5), Rational.ZERO, Rational.ZERO, Rational.of(3, 2));
      Vector shift = new Vector(Rational.of(3L * sign, 5), Rational.of(-sign, 2));
      return new Piece(
          name, List.of(HalfPlane.of(-sign, 5L * sign, 0)), AffineMap.of(linear, shift));
    }
  }

  /** Misiurewicz (1980): the first kink is Z, where the eigenline meets the x axis. */
  @Test
  void theUnstableManifoldOfLoziIsOneLineThroughZAndItsImages() {
    double x = (2 + 1.7 + Math.sqrt(1.7 * 1.7 + 4 * 0.5)) / (2 * (1 + 1.7 - 0.5));
    Position kink = new Position(x, 0);
    List<List<Position>> polylines = grow(LOZI, "a=1.7 b=0.5", "R", WIDE, 10).get(0).polylines();

    assertThat(polylines).hasSize(1);
    for (int n = 0; n < 8; n++) {
      Position expected = kink;
      assertThat(polylines.get(0)).anyMatch(z -> z.isNear(expected, 1e-11));
      kink = lozi(kink);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"R", "LR"})
  void eachInnerVertexIsAnImageOrAPreimageOfTheSwitchingLine(String word) {
    for (Manifold manifold : grow(LOZI, "a=1.7 b=0.5", word, WIDE, 8)) {
      UnaryOperator<Position> back =
          manifold.kind() == Manifold.Kind.STABLE
              ? ManifoldsTest::lozi
              : z -> new Position(2 * z.y(), z.x() - 1 + 1.7 * Math.abs(2 * z.y()));
      List<Position> inner =
          manifold.polylines().stream()
              .flatMap(line -> line.subList(1, line.size() - 1).stream())
              .toList();

      assertThat(inner)
          .hasSizeGreaterThan(3)
          .allMatch(z -> Stream.iterate(z, back).limit(9).anyMatch(w -> Math.abs(w.x()) < 1e-8));
    }
  }

  /** The maps are invertible, folding, flat on one side, and flat on both. */
  @ParameterizedTest
  @CsvSource({
    "tauL=1.5 deltaL=0.2 tauR=-1.4 deltaR=2, L",
    "tauL=1.5 deltaL=0.2 tauR=-1.6 deltaR=-0.2, R",
    "tauL=1.5 deltaL=0 tauR=-1.8 deltaR=0.2, R",
    "tauL=1.8 deltaL=0 tauR=-1.8 deltaR=0, LR"
  })
  void pointsOfAStableManifoldGoToTheSaddle(String parameters, String word) {
    Manifold stable = grow(BCNF, parameters, word, WIDE, 5).get(1);
    RoundedMap f = RoundedMap.of(BCNF.at(point(BCNF, parameters)));
    Position saddle = Position.inUnits(stable.saddle().points().get(0), f);
    UnaryOperator<Position> step =
        z ->
            new Position(
                f.nextX(f.piece(z.x(), z.y()), z.x(), z.y()),
                f.nextY(f.piece(z.x(), z.y()), z.x(), z.y()));

    assertThat(stable.vertices()).isGreaterThan(2);
    for (List<Position> line : stable.polylines()) {
      for (int i = 1; i < line.size(); i++) {
        Position middle = line.get(i - 1).plus(line.get(i)).times(0.5);
        assertThat(Stream.iterate(middle, step).limit(25)).anyMatch(z -> z.isNear(saddle, 1e-7));
      }
    }
  }

  /** The tent x' = 1 - 1.5 |x| + y fixes 0.4, and one step sends 1.5 |x| = 0.6 + y there. */
  @Test
  void aFlatMapHasWholeLinesAsPreimages() {
    List<Manifold> both = grow(BCNF, "tauL=1.5 deltaL=0 tauR=-1.5 deltaR=0", "R", WIDE, 1);

    assertThat(both.get(1).polylines()).hasSize(1);
    assertThat(both.get(1).polylines().get(0))
        .hasSize(3)
        .allMatch(z -> Math.abs(1.5 * Math.abs(z.x()) - 0.6 - z.y()) < 1e-9);
  }

  @Test
  void nothingIsDrawnAcrossAJump() {
    List<Manifold> both = grow(new Belykh("belykh", "", List.of()), "", "U", WIDE, 8);

    assertThat(both.get(0).polylines())
        .hasSizeGreaterThan(5)
        .allMatch(line -> line.size() == 2 && Math.abs(line.get(0).x() - line.get(1).x()) < 1e-12);
    assertThat(both.get(1).polylines())
        .as("y = 1, its preimage 1/3 under D, and that one's preimage 5/9 under U, in ninths")
        .allMatch(line -> line.size() == 2 && Math.abs(line.get(0).y() - line.get(1).y()) < 1e-12)
        .map(line -> Math.round(9 * line.get(0).y()))
        .containsExactlyInAnyOrder(9L, 3L, 5L);
  }

  @Test
  void muOnlyScalesThem() {
    String parameters = "tauL=1.5 deltaL=0.2 tauR=-1.4 deltaR=2";
    Manifold plain = grow(BCNF, parameters, "L", WIDE, 9).get(0);
    Manifold tiny = grow(BCNF, parameters + " mu=1e-200", "L", WIDE.times(1e-200), 9).get(0);

    assertThat(tiny.vertices()).isEqualTo(plain.vertices()).isGreaterThan(5);
    assertThat(tiny.polylines().get(0).get(1).x() * 1e200)
        .isCloseTo(plain.polylines().get(0).get(1).x(), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "R, repelling",
    "LLLRR, stable cycle",
    "LX, piece",
    "'', from 1 to 64",
    "LLLLLLLLRRRRRRRRR, no isolated cycle"
  })
  void aWordWithNoSaddleIsRefused(String word, String reason) {
    PiecewiseMap map = BCNF.at(point(BCNF, "tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2"));

    assertThatThrownBy(() -> Saddles.named(map, word))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  private static Position lozi(Position z) {
    return new Position(1 - 1.7 * Math.abs(z.x()) + z.y(), 0.5 * z.x());
  }

  private static ParameterBox point(MapFamily family, String parameters) {
    return ParameterBox.parse(
        family, parameters.isEmpty() ? List.of() : List.of(parameters.split(" ")));
  }

  private static List<Manifold> grow(
      MapFamily family, String parameters, String word, Window window, int steps) {
    ParameterBox point = point(family, parameters);
    List<Cycle> saddle = List.of(Saddles.named(family.at(point), word));
    return Manifolds.of(family, point, saddle, Optional.of(window), OptionalInt.of(steps))
        .manifolds();
  }
}
