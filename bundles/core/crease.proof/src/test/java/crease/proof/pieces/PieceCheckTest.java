package crease.proof.pieces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.certificate.FormatException;
import crease.certificate.polytope.Border;
import crease.certificate.polytope.Chart;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Sizes;
import crease.certificate.polytope.Work;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps of the line, with the bounds [-1, 1], so that a row is the formula itself. */
class PieceCheckTest {
  private static final Interval UNIT = new Interval(Rational.of(-1), Rational.ONE);
  private static final Border ORIGIN = border("1 0", "0");
  private static final String HOLDS = "holds";
  private static final String OTHER_MAP = "piece 0 does not hold the map's at these parameters";
  private static final String OTHER_BORDER =
      "piece 0 has the border 0, which does not hold the map's";

  @Test
  void piecesMustBeTheLeavesThatTheirSidesLeadTo() {
    String tent = "x' = 1 - 2*abs(x)";
    List<Border> origin = List.of(ORIGIN);
    assertThat(fault(tent, "", origin, piece("+0", "-2 1"), piece("-0", "2 1"))).isEqualTo(HOLDS);
    assertThat(fault(tent, "", origin, piece("+0", "2 1"))).isEqualTo(OTHER_MAP);
    assertThat(fault(tent, "", origin, piece("-0", "2 1.001"))).isEqualTo(OTHER_MAP);
    assertThat(fault(tent, "", origin, piece("-0", "2 1"), piece("+0", "-2 0")))
        .startsWith("piece 1");
    assertThat(fault(tent, "", origin, piece("", "2 1"))).contains("fewer sides");
    assertThat(fault(tent, "", origin, piece("-0 -0", "2 1"))).contains("more sides");
    assertThat(fault("x' = x; y' = y", "", origin, piece("", "1 0"))).contains("each variable");
  }

  @ParameterizedTest
  @CsvSource({"1 0.001, 0", "-1 0, 0", "2 0, 0", "1 0.1, 0.099", "1.1 0, 0.099"})
  void aBorderMustBeTheFunctionThatIsTested(String plane, String width) {
    assertThat(fault("x' = abs(-3*x)", "", List.of(border(plane, width)), piece("+0", "3 0")))
        .isEqualTo(OTHER_BORDER);
  }

  /** a x - b over 2 is within 0.05 + 0.1 of x. */
  @ParameterizedTest
  @CsvSource({"0.15, true", "0.149, false"})
  void aWidthMustHoldABorderThatMovesAndTurns(String width, boolean holds) {
    List<Border> slab = List.of(border("1 0", width));
    assertThat(fault("x' = if(a*x < b, x, 0)", "a=1.9:2.1 b=-0.2:0.2", slab, piece("-0", "1 0")))
        .isEqualTo(holds ? HOLDS : OTHER_BORDER);
  }

  @Test
  void oneSlabMayNotStandForTwoFunctions() {
    String formulas = "x' = if(x < 0, 0, if(x < 0.01, x, 0))";
    List<Border> slabs = Collections.nCopies(2, border("1 0", "0.1"));
    assertThat(fault(formulas, "", slabs, piece("+0 -1", "1 0"))).isEqualTo(HOLDS);
    assertThat(fault(formulas, "", slabs, piece("+0 -0", "1 0"))).endsWith("for two of the map's");
  }

  @Test
  void equalEnclosuresAreNotEqualFunctions() {
    String formulas = "x' = if(x < a*b, 0, if(x < a*c, x, 0))";
    String ranges = "a=-0.1:0.1 b=-0.1:0.1 c=-0.1:0.1";
    List<Border> slabs = Collections.nCopies(2, border("1 0", "0.01"));
    assertThat(fault(formulas, ranges, slabs, piece("+0 -1", "1 0"))).isEqualTo(HOLDS);
    assertThat(fault(formulas, ranges, slabs, piece("+0 -0", "1 0"))).contains("for two");
    assertThat(fault(formulas, ranges, slabs, piece("+0", "0 0"))).contains("fewer sides");
  }

  @ParameterizedTest
  @CsvSource({
    "sign(x), +0, 1",
    "sign(x), -0 +0, 0",
    "sign(x), -0 -0, -1",
    "sign(-x), -0, 1",
    "sign(-x), +0 -0, 0",
    "'if(x < 0, 1, if(x <= 0, 2, 3))', +0 -0, 2",
    "'if(x <= 0, if(2*x <= 0, 1, 2), 3)', -0, 1",
    "'if(x < 0, 1, if(-x <= 0, 2, 3))', +0, 2",
    "floor(4*x), +0 -1, 0",
    "floor(4*x), +0 +1 -2, 1",
    "floor(4*x), +0 +1 +2 -3 +4, 3",
    "floor(4*x), -0 +5, -1"
  })
  void theValueZeroGoesWhereTheFormulasSendIt(String formula, String sides, int value) {
    List<Border> borders =
        IntStream.of(0, 1, 2, 4, 3, -1).mapToObj(at -> border("1 " + -at + "/4", "0")).toList();
    assertThat(fault("x' = " + formula, "", borders, piece(sides, "0 " + value))).isEqualTo(HOLDS);
    assertThat(fault("x' = " + formula, "", borders, piece(sides, "0 " + (value + 1))))
        .isEqualTo(OTHER_MAP);
  }

  /** With a = 2 + t/10 and x at least 0, a x is within x/10 of 2 x. */
  @ParameterizedTest
  @CsvSource({
    "0.1 0, a, 0.1, 0, true",
    "0 0.1, a, 0, 0.1, true",
    "0.05 0.05, a, 0.05, 0.05, true",
    "0.099 0, a, 0.1, 0, false",
    "0 0.099, a, 0, 0.1, false",
    "-0.1 0, a, 0.1, 0, false",
    "0 1, a, 0.099, 0, false",
    "0 1, a, 0, 0.099, false",
    "0 1, a, -0.1, 0.199, false",
    "0 1, b, 0.1, 0.199, false",
    "0 1, '', 2, 100, false"
  })
  void errorSpreadAndRadiusMustHoldARange(
      String error, String name, String spread, String radius, boolean holds) {
    Piece piece =
        new Piece(
            sides("+0"),
            List.of(row("2 0")),
            List.of(row(error)),
            Map.of(name, List.of(row(spread))),
            List.of(row(radius)));
    assertThat(fault("x' = a*abs(x)", "a=1.9:2.1", List.of(ORIGIN), piece))
        .isEqualTo(holds ? HOLDS : OTHER_MAP);
  }

  @ParameterizedTest
  @CsvSource({"pi*x, ''", "sqrt(2)*x, ''", "a*x, a=3:3.000000000000000000000000001"})
  void aNumberThatIsOnlyEnclosedIsNoPoint(String formula, String ranges) {
    assertThat(fault("x' = " + formula, ranges, List.of(), piece("", "3 0"))).isEqualTo(OTHER_MAP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x*x", "1/x", "x^2", "sin(x)", "mod(1, x)", "x/a", "x + 0*sqrt(a)"})
  void formulasMustBeAffineAndDefined(String formula) {
    assertThat(fault("x' = " + formula + " + 0*a", "a=-1:1", List.of(), piece("", "1 0")))
        .startsWith("piece 0 lies where");
  }

  @Test
  @Timeout(60)
  void longResultsAreCharged() {
    String sum =
        IntStream.range(500, 900)
            .mapToObj(k -> " + 0*(" + k + "/977)^3000")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> fault("x' = x" + sum, "", List.of(), piece("", "1 0")))
        .isInstanceOf(FormatException.class);
  }

  @Test
  void aFamilyWithoutFormulasTakesItsDomainsInOrder() {
    PieceTree.Fork fork = (PieceTree.Fork) planar(half(1, 0), half(-1, 0)).root();
    assertThat(fork.side(true)).isInstanceOf(PieceTree.Leaf.class);
    assertThat(fork.side(false)).isInstanceOf(PieceTree.Leaf.class);
  }

  @Test
  void itsDomainsMayNeitherOverlapNorBeThin() {
    assertThatThrownBy(() -> planar(half(2, 1), half(-1, 0)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("move");
    List<HalfPlane> line = List.of(HalfPlane.of(1, 0, 0), HalfPlane.of(-1, 0, 0));
    assertThatThrownBy(() -> planar(half(1, 0), half(-1, 0), part(line)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has no area");
  }

  private static MapEnclosure.Part half(int slope, int constant) {
    return part(List.of(HalfPlane.of(slope, 0, constant)));
  }

  private static MapEnclosure.Part part(List<HalfPlane> domain) {
    return new MapEnclosure.Part("P", domain, List.of(AffineMap.IDENTITY));
  }

  private static PieceTree planar(MapEnclosure.Part... parts) {
    MapFamily family = new Planar(new MapEnclosure(List.of(parts)));
    return PieceTree.of(family, new ParameterBox(Map.of()), List.of(UNIT, UNIT), Work.unlimited());
  }

  private record Planar(MapEnclosure maps) implements MapFamily {
    @Override
    public String name() {
      return "planar";
    }

    @Override
    public String description() {
      return "Listed pieces";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public PiecewiseMap at(ParameterBox point) {
      return maps.single().orElseThrow();
    }
  }

  private static String fault(
      String formulas, String ranges, List<Border> borders, Piece... pieces) {
    PolytopeCertificate certificate =
        new PolytopeCertificate(
            new PolytopeCertificate.Subject("written", Map.of(), Optional.empty()),
            false,
            Chart.of(List.of(UNIT)),
            borders,
            List.of(pieces),
            List.of(new PolytopeCertificate.Cell(0, List.of(), List.of(), List.of(), Map.of())),
            List.of(Row.zero(1)),
            new Sizes(1, 1, List.of(List.of(Row.unit(1, 0)))),
            Rational.ONE,
            List.of());
    Written family = new Written(formulas);
    return PieceCheck.mismatch(certificate, family, family.box(ranges), Work.forText(0))
        .orElse(HOLDS);
  }

  private static Piece piece(String sides, String map) {
    return Piece.exact(sides(sides), List.of(row(map)));
  }

  /** Such as "+0 -1": above border 0, and below border 1. */
  private static List<Piece.Side> sides(String words) {
    return Stream.of(words.split(" ", -1))
        .filter(word -> !word.isEmpty())
        .map(word -> new Piece.Side(Integer.parseInt(word.substring(1)), word.startsWith("+")))
        .toList();
  }

  private static Border border(String plane, String width) {
    return new Border(row(plane), Rational.parse(width));
  }

  private static Row row(String numbers) {
    return new Row(Stream.of(numbers.split(" ", -1)).map(Rational::parse).toList());
  }
}
