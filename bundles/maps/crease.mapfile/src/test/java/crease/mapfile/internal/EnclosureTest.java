package crease.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.exact.AffineMap;
import crease.exact.Point;
import crease.model.MapFile;
import crease.model.ParameterBox;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnclosureTest {
  @Test
  void hullHoldsTheMapAtEveryParameter() {
    Random random = new Random(3);
    int enclosed = 0;
    for (int i = 0; i < 250; i++) {
      String x = RandomFormula.affine(random, 3).text();
      String y = RandomFormula.affine(random, 2).text();
      StringJoiner words = new StringJoiner(" ");
      for (String name : List.of("a", "b", "c")) {
        int low = random.nextInt(17) - 8;
        words.add("%s=%d/4:%d/4".formatted(name, low, low + random.nextInt(4)));
      }
      MapFile family;
      List<AffineMap> maps;
      try {
        family = Texts.rule(x, y);
        maps = Texts.enclose(family, words.toString()).parts().get(0).maps();
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("division by zero");
        continue;
      }
      enclosed++;
      for (int k = 0; k < 4; k++) {
        ParameterBox point = Texts.pointIn(Texts.box(family, words.toString()), random);
        assertThat(Hull.holds(maps, family.at(point).pieces().get(0).map()))
            .as("%s, %s at %s in %s", x, y, point, words)
            .isTrue();
      }
    }
    assertThat(enclosed).isGreaterThan(150);
  }

  @Test
  void cornersAloneWouldMissAParabola() {
    MapFile family = Texts.rule("a*x", "a*a*x");
    ParameterBox box = Texts.box(family, "a=1:2");
    List<AffineMap> corners =
        box.corners().stream().map(c -> family.at(c).pieces().get(0).map()).toList();
    AffineMap middle = family.at(box.centre()).pieces().get(0).map();
    assertThat(Hull.holds(corners, middle)).isFalse();
    // The tangents at a = 1 and a = 2 meet at (3/2, 2).
    assertThat(family.enclose(box).parts().get(0).maps())
        .map(map -> map.apply(Point.of(1, 0)))
        .containsExactly(Point.of(1, 1), Point.of(3, 4, 2), Point.of(2, 4));
  }

  @ParameterizedTest
  @CsvSource({
    "a*x + y, b*x, 4",
    "a*b*c*x, y, 8",
    "x/a, y, 2",
    "a/b*x, y/b, 4",
    "a*a*x, y, 2",
    "x, y, 1"
  })
  void needsOnlyCornersWhereTheyEnclose(String x, String y, int most) {
    MapFile family = Texts.rule(x, y);
    ParameterBox box = Texts.box(family, "a=1:2 b=3:5 c=7:11");
    assertThat(family.enclose(box).parts().get(0).maps())
        .hasSize(most)
        .isSubsetOf(box.corners().stream().map(c -> family.at(c).pieces().get(0).map()).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "x/a, a=-1:1",
    "x/a, a=0:1",
    "x/(a*a), a=-1:2",
    "x/(a*a - 2), a=1:2",
    "x/(1/a), a=-1:1",
    "0*x/a, a=-1:1",
    "x/(a - b), a=1:3",
    "a*x/(b - 2), a=1:3"
  })
  void refusesADivisorThatMayVanish(String x, String box) {
    assertThatThrownBy(() -> Texts.enclose(Texts.rule(x, "y"), box))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("f.json: piece 'A': division by zero");
  }

  @Test
  void refusesTooManyMaps() {
    MapFile family = Texts.rule("a*a*a*a*a*a*x + b*b*b*b*b*b*y", "c*c*c*c*c*c");
    assertThatThrownBy(() -> Texts.enclose(family, "a=1:2 b=1:2 c=1:2"))
        .hasMessageContaining("more than 256 maps");
  }

  @Test
  void aSingleMapNeedsSingleValues() {
    MapFile family = Texts.domains("x <= a", "x >= a");
    assertThatThrownBy(() -> family.at(Texts.box(family, "a=1:2")))
        .hasMessageContaining("a=1:2 is a range");
  }
}
