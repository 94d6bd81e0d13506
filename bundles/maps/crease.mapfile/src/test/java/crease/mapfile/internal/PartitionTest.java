package crease.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import crease.base.BadInputException;
import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import crease.model.MapFile;
import crease.model.NormalForm;
import crease.model.PiecewiseMap;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionTest {
  private static final Pattern WITNESS = Pattern.compile("\\(([-0-9.e/]+), ([-0-9.e/]+)\\)");

  private static MapFile family(String pieces) {
    return Texts.domains(pieces.split(" \\| "));
  }

  private static Point witness(String pieces, String words, String message) {
    Throwable thrown = catchThrowable(() -> Texts.enclose(family(pieces), words));
    assertThat(thrown).isInstanceOf(BadInputException.class).hasMessageContaining(message);
    Matcher point = WITNESS.matcher(thrown.getMessage());
    assertThat(point.find()).isTrue();
    return Point.of(Rational.parse(point.group(1)), Rational.parse(point.group(2)));
  }

  @Test
  void showsAGapHoweverThinOrFar() {
    assertThat(witness("x <= 0 | x >= 1e-40", "", "gap").x())
        .isStrictlyBetween(Rational.ZERO, Rational.parse("1e-40"));
    assertThat(witness("x <= 0 | x >= 0; y <= 1e50", "", "gap beside piece").y())
        .isGreaterThan(Rational.parse("1e50"));
    assertThat(witness("x <= 0 | x >= 0; x >= (y - 1e9)/1e9", "", "gap").y())
        .isGreaterThan(Rational.parse("1e9"));
  }

  @Test
  void showsAnOverlapHoweverFar() {
    Point point = witness("x <= 0 | x >= 0 | x >= 1e30", "", "pieces 'B' and 'C' overlap");
    assertThat(point.x()).isGreaterThan(Rational.parse("1e30"));
  }

  @Test
  void judgesAtTheParametersInUse() {
    MapFile family = family("x <= a | x >= b");
    for (int round = 0; round < 2; round++) {
      assertThat(Texts.enclose(family, "a=2").parts()).hasSize(2);
      assertThatThrownBy(() -> Texts.enclose(family, ""))
          .hasMessageContaining("at a=1 b=2, the pieces leave a gap");
      assertThatThrownBy(() -> Texts.enclose(family, "a=3"))
          .hasMessageContaining("at a=3 b=2, pieces 'A' and 'B' overlap");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x < 0 | x > 0",
        "x ≤ 0 | 0 ≤ x",
        "x <= 5; x <= 0; 0 <= 1 | 2*x >= -1; x >= 0; x >= 0"
      })
  void writesAHalfPlaneAsOneClosedRow(String pieces) {
    assertThat(Texts.enclose(family(pieces), "").parts())
        .map(MapEnclosure.Part::domain)
        .containsExactly(List.of(NormalForm.LEFT), List.of(NormalForm.RIGHT));
  }

  @Test
  void enlargesDomainsNoMoreThanNeeded() {
    assertThat(Texts.enclose(family("x <= 1/a | x >= 1/a"), "a=1/4:1/2").parts())
        .map(MapEnclosure.Part::domain)
        .containsExactly(List.of(HalfPlane.of(-1, 0, 4)), List.of(HalfPlane.of(1, 0, -2)));
  }

  @ParameterizedTest
  @CsvSource({
    "x <= a | x >= a, a=-1:1",
    "a*x <= 1 | x >= 1/a, a=1:2",
    "a*(x + y) <= b | a*x + a*y >= b, a=-2:-1 b=-1:1",
    "y >= b*x + a*a | y <= b*x + a*a, a=-1:2",
    "x <= 0 | 0 <= x <= a | x >= a, a=0:2",
    "x <= a | a <= x <= b | x >= b, a=0:1 b=1:2",
    "x <= a | x >= a; y <= b | x >= a; y >= b, a=-1:1 b=-1:1",
    "x <= a; y <= b | x >= a; x - a >= y - b | y >= b; y - b >= x - a, a=-1:1 b=-1:1",
    "x <= 0; x <= a; a >= 0 | x >= 0 | a <= -1, a=0:1"
  })
  void enlargedDomainsHoldTheTrueOnes(String pieces, String words) {
    MapFile family = family(pieces);
    MapEnclosure enclosure = Texts.enclose(family, words);
    Random random = new Random(4);
    for (int i = 0; i < 20; i++) {
      PiecewiseMap map = family.at(Texts.pointIn(Texts.box(family, words), random));
      assertHolds(enclosure, map);
    }
  }

  private static void assertHolds(MapEnclosure enclosure, PiecewiseMap map) {
    ConvexPolygon triangle =
        ConvexPolygon.hull(List.of(Point.of(-99, -99), Point.of(99, -99), Point.of(0, 99)));
    for (int i = 0; i < map.pieces().size(); i++) {
      for (Point vertex : triangle.cut(map.pieces().get(i).domain()).vertices()) {
        assertThat(enclosure.parts().get(i).domain()).allMatch(half -> half.contains(vertex));
      }
    }
  }

  /** Three sectors, of which a few offsets are swapped for others that may or may not agree. */
  @Test
  void acceptsNoBoxThatFailsAtAPoint() {
    List<String> offsets = List.of("a", "b", "a*a", "a*b", "0", "a + b", "a + a*(2*a - 1)*(a - 1)");
    Random random = new Random(5);
    int accepted = 0;
    for (int i = 0; i < 300; i++) {
      String u = offsets.get(random.nextInt(offsets.size()));
      String v = offsets.get(random.nextInt(offsets.size()));
      Object[] slots = {u, v, u, u, v, v, u, v};
      slots[random.nextInt(slots.length)] = offsets.get(random.nextInt(offsets.size()));
      MapFile family;
      String words = random.nextBoolean() ? "a=0:1 b=0:1" : "a=0:1 b=" + random.nextInt(2);
      MapEnclosure enclosure;
      try {
        family =
            family(
                "x <= %s; y <= %s | x >= %s; x - (%s) >= y - (%s) | y >= %s; x - (%s) <= y - (%s)"
                    .formatted(slots));
        enclosure = Texts.enclose(family, words);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).containsAnyOf("gap", "overlap");
        continue;
      }
      accepted++;
      for (int k = 0; k < 5; k++) {
        assertHolds(enclosure, family.at(Texts.pointIn(Texts.box(family, words), random)));
      }
    }
    assertThat(accepted).isBetween(30, 150);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "y <= a*x | y >= a*x # a=1:2 # may turn or flip within a=1:2",
        "a*x <= 0 | a*x >= 0 # a=-1:2 # may turn or flip",
        "a*x <= 0 | a*x >= 0 # a=-1:1 # may turn or flip",
        "a <= 0 | a >= 0 # a=0:1 # may turn or flip",
        "x <= 1/a | x >= 1/a # a=-1:2 # division by zero",
        "x <= a | x >= b # a=0:1 b=0:1 # at a=0 b=1, the pieces leave a gap",
        "x <= 0 | 0 <= x <= a | x >= a # a=-1:3 # at a=-1, pieces 'A' and 'C' overlap",
        // These agree at both ends of the range, and in its middle.
        "x <= 0 | x >= a*a*a*a - a*a # a=-1:1 # cannot show",
        "x <= 0 | x >= a*a - a*a*a*a # a=-1:1 # cannot show"
      })
  void refusesABoxThatItCannotVouchFor(String pieces, String words, String message) {
    assertThatThrownBy(() -> Texts.enclose(family(pieces), words))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
