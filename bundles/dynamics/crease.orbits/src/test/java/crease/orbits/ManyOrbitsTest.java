package crease.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Vector;
import crease.model.NormalForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orbits that run side by side end just as each does alone. */
class ManyOrbitsTest {
  private final Random random = new Random(5);

  @ParameterizedTest
  @CsvSource({"0, 1, 0", "3, 7, 1", "300, 1, -2", "1000, 5201, 0"})
  void normalFormsAgree(long skipped, long steps, long start) {
    List<RoundedMap> maps =
        Stream.generate(this::form).limit(700).map(f -> RoundedMap.of(f.map())).toList();
    assertAgreement(new Lyapunov(Point.of(start, start, 10), skipped, steps), maps);
  }

  @ParameterizedTest
  @CsvSource({"3, 7", "600, 2001"})
  void slantedBrokenAndThreePieceMapsAgree(long skipped, long steps) {
    AffineMap slant = AffineMap.of(Matrix.of(3, 1, -1, 2), Vector.of(1, 0));
    List<RoundedMap> maps = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      maps.add(RoundedMap.of(form().map().inCoordinates(slant)));
      maps.add(
          Maps.of(
              Maps.piece(formula(), HalfPlane.of(-1, 0, 0)),
              Maps.piece(formula(), HalfPlane.of(1, 0, 0), HalfPlane.of(-1, 3, 1)),
              Maps.piece(formula(), HalfPlane.of(1, 0, 0), HalfPlane.of(1, -3, -1))));
    }
    assertAgreement(new Lyapunov(Point.of(1, 2, 7), skipped, steps), maps);
  }

  @Test
  void aNormalFormMayBeRoundedFromItsParameters() {
    Lyapunov plan = new Lyapunov(Point.of(1, 2, 7), 10, 500);
    for (int i = 0; i < 100; i++) {
      NormalForm f = form();
      RoundedMap direct =
          RoundedMap.ofNormalForm(
              f.tauL().toDouble(),
              f.deltaL().toDouble(),
              f.tauR().toDouble(),
              f.deltaR().toDouble(),
              f.mu());
      assertThat(numbers(plan.of(direct))).isEqualTo(numbers(plan.of(RoundedMap.of(f.map()))));
    }
  }

  private static void assertAgreement(Lyapunov plan, List<RoundedMap> maps) {
    List<Estimate> together = plan.of(maps);
    assertThat(together)
        .filteredOn(Estimate.Bounded.class::isInstance)
        .hasSizeGreaterThan(maps.size() / 4);
    for (int i = 0; i < maps.size(); i++) {
      assertThat(numbers(together.get(i))).as("map %d", i).isEqualTo(numbers(plan.of(maps.get(i))));
    }
  }

  /** Adding 0 drops the sign of a zero, which means nothing here. */
  private static List<?> numbers(Estimate estimate) {
    return estimate instanceof Estimate.Bounded orbit
        ? List.of(orbit.largest(), orbit.smallest(), orbit.x() + 0.0, orbit.y() + 0.0)
        : List.of();
  }

  /** Tenths make ties, flat pieces and exact cycles common. */
  private NormalForm form() {
    String mu = List.of("1", "1", "-1", "0", "1e9").get(random.nextInt(5));
    return Maps.form(String.join(" ", tenths(18), determinant(), tenths(22), determinant(), mu));
  }

  private String determinant() {
    return random.nextInt(4) == 0 ? "0" : tenths(9);
  }

  private String formula() {
    return Stream.generate(() -> tenths(10)).limit(6).collect(Collectors.joining(" "));
  }

  private String tenths(int most) {
    return random.nextInt(-most, most + 1) + "/10";
  }
}
