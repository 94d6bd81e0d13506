package crease.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.base.BadInputException;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Piece;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanarFormTest {
  private static MapFamily typed(String text) {
    return new JsonMapFiles().parse("--map", text);
  }

  private static List<Piece> pieces(String text) {
    MapFamily family = typed(text);
    return family.at(Texts.box(family, "")).pieces();
  }

  private static AffineMap map(String entries) {
    return PieceMap.map(List.of(entries.split(" ")).stream().map(Rational::parse).toList());
  }

  @Test
  void theLoziMapHasItsTwoHalves() {
    assertThat(pieces("x' = 1 - 1.7*abs(x) + y; y' = x/2"))
        .containsExactly(
            new Piece("L", List.of(HalfPlane.of(-1, 0, 0)), map("1.7 1 1 0.5 0 0")),
            new Piece("R", List.of(HalfPlane.of(1, 0, 0)), map("-1.7 1 1 0.5 0 0")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "x' = relu(x) + relu(-x) @ 2",
        "x' = (2*0.5)^100000000*abs(x) @ 2",
        "x' = (x + 1)^2 - x^2 @ 1",
        "x' = c*x^2 + abs(x); c = 0 @ 2",
        "x' = if(x < 0, x, if(x < -1, sqrt(x), 2*x)) @ 2",
        "x' = floor(3*min(1, relu(x))) @ 5",
        "x' = sign(x) + y; y' = x @ 2"
      })
  void findsJustThePiecesThatThereAre(String text, int count) {
    assertThat(pieces(text)).hasSize(count);
  }

  /** Ten tangents of a parabola are in general position, and make 1 + 10 + 45 regions. */
  @Test
  void tenNeuronsHaveFiftySixPiecesAndNotAThousand() {
    String sum =
        IntStream.rangeClosed(1, 10)
            .mapToObj(k -> "relu(" + 2 * k + "*x - y - " + k * k + ")")
            .collect(Collectors.joining(" + "));

    assertThat(pieces("x' = " + sum + "; y' = x")).hasSize(56);
  }

  @Test
  void ofEndlessPiecesOnlyThoseNearTheOrbitsAreFound() {
    MapFamily cells = typed("x' = floor(x) + 1.9*min(x % 1, 1 - x % 1)");
    Point far = Point.of(201, 0, 2);

    MapEnclosure usual = Texts.enclose(cells, "");
    MapEnclosure asked = cells.encloseNear(Texts.box(cells, ""), List.of(Point.of(10_037, 0, 100)));

    assertThat(usual.within()).anyMatch(side -> !side.contains(far));
    assertThat(asked.within()).isNotEmpty().allMatch(side -> side.contains(far));
    assertThat(usual.single()).isEmpty();
  }

  @Test
  void aRootIsEnclosedAndNeverGivenAsExact() {
    MapFamily family = typed("x' = sqrt(2)*x");

    List<Rational> squares =
        Texts.enclose(family, "").parts().get(0).maps().stream()
            .map(map -> map.linear().a().pow(2).minus(Rational.of(2)))
            .toList();

    assertThat(squares).extracting(Rational::signum).containsExactly(-1, 1);
    assertThat(squares).allMatch(error -> error.abs().isBelow(Rational.parse("1e-25")));
    assertThatThrownBy(() -> family.at(Texts.box(family, ""))).hasMessageContaining("not rational");
  }

  /** Every point goes to the line y = 0, where the map contracts. */
  @Test
  void aBorderThatCatchesAnAreaStaysAPiece() {
    assertThat(pieces("x' = if(y < 0 or y > 0, 2*x, x/2); y' = 0"))
        .extracting(Piece::map)
        .contains(map("0.5 0 0 0 0 0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "x' = m - a*abs(x) + y; y' = x/2 @ m",
        "x' = mod(a*x, m) @ m",
        "x' = a*x - m*sign(x - 0) @ m",
        "x' = if(x < m, a*x, 0) @ m",
        "x' = mod(a*x + pi, 2*pi) @ pi",
        "x' = mod(a*x + 1, 2*pi) @ ",
        "x' = mod(pi*x, 2*pi) @ ",
        "x' = mod(cos(pi/5)*x, pi) @ ",
        "x' = m - a*abs(x - 1) @ ",
        "x' = a*x - m*floor(x) @ ",
        "x' = a*x + m*m @ "
      })
  void aScaleMultipliesWithTheVariables(String text, String scale) {
    assertThat(typed(text).scales()).isEqualTo(scale == null ? List.of() : List.of(scale));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "x' = 1 - x*y; y' = x @ a=1 @ is nonlinear, as it has 'x*y'",
        "x' = if(x^2 < 1, x, 0) @ a=1 @ is nonlinear, as it has 'x^2'",
        "x' = 1/(1/x) @ a=1 @ is nonlinear",
        "x' = y; y' = z; z' = x @ a=1 @ has 3 variables",
        "x' = x/a @ a=0 @ 'x/a' has no value at a=0: division by zero",
        "x' = sqrt(a)*x @ a=-1:1 @ 'sqrt(a)' may have no value",
        "x' = exp(9000)^5*sin(a)*x @ a=1 @ digits",
        "x' = mod(1000*x, 1) @ a=1 @ limit of 256 pieces"
      })
  void saysWhyAMapHasNoPieces(String text, String words, String message) {
    MapFamily family = typed(text + "; a = 1");

    assertThatThrownBy(() -> Texts.enclose(family, words))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aShortTextCannotAskForEndlessWork() {
    MapFamily family =
        typed("x' = sign((a+1)*(b+1)*(c+1)*(d+1)*(e+1)*(f+1)*g*h + floor(100*x) + 1000)");
    String ends = "=1." + "3".repeat(140) + ":2." + "7".repeat(140);
    ParameterBox box = Texts.box(family, String.join(ends + " ", "abcdefgh".split("", 8)) + ends);
    List<HalfPlane> strip = List.of(HalfPlane.of(1, 0, 1), HalfPlane.of(-1, 0, 1));

    assertThatThrownBy(() -> family.enclose(box, strip)).hasMessageContaining("limit on the work");
  }

  /** Only a JSON file may have such a parameter. */
  @Test
  void aParameterNamedPiGivesTheConstantNoValue() {
    MapFamily family =
        typed(
            """
            {"format": "crease-map/1", "name": "odd", "parameters": {"pi": "1"},
             "pieces": [{"name": "A", "where": [], "x": "2*x + pi + π", "y": "0"}]}
            """);
    MapEnclosure maps = Texts.enclose(family, "pi=1");

    assertThat(family.scales()).isEmpty();
    assertThat(maps.parts().get(0).maps().get(0).shift().x().toDouble())
        .isEqualTo(1 + Math.PI, within(1e-12));
  }
}
