package crease.proof.pieces;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import crease.model.formula.Enclosures;
import crease.model.formula.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The leaves against the formulas themselves, worked out at single points with no tree. */
class PieceTreeTest {
  private static final List<Interval> BOUNDS =
      List.of(
          new Interval(Rational.of(-3), Rational.of(5)),
          new Interval(Rational.of(-2), Rational.of(2)));

  /** Points are on a coarse grid, so that many lie on borders. */
  private static final int GRID = 16;

  private static final Rational NUDGE = Rational.parse("1e-6");

  private final Random random = new Random(4);
  private final Map<PieceTree.Leaf, Piece> enclosed = new HashMap<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x' = 1 - a*abs(x) + y; y' = b*x                                   | a=1.5:1.7 b=-0.1:0.3
          x' = sign(x - y) + sign(y - x)*y; y' = 3*sign(-y) - x             | ""
          x' = floor(3*x + y) + x; y' = mod(x - y, -1.5) + mod(2*y, 0.75)   | ""
          x' = if(x < y, 1, if(x <= y, 2, 3)); y' = if(y > x or not x >= 1 and y <= 0, x, -y) | ""
          x' = min(x, 2*y, 1) + max(-x, y)^1; y' = abs(abs(x) - abs(y))/3   | ""
          x' = if(a*x + y < b, a*b*x, y/a); y' = mod(x + b, a)              | a=1:1.1 b=-0.1:0.1
          x' = cos(t)*x - sqrt(t)*abs(y); y' = a^2*x + pi*sign(x - pi*y)    | t=0.5:0.7 a=-0.1:0.2
          x' = if(a < 1, x, -x) + floor(b)*y; y' = abs(a - 1)*x + max(a, b) | a=0.9:1.1 b=0.8:1.2
          x' = (a+b+c+d)*x + (e*f-g)*y + h; y' = a*a*abs(x)                 | a=0:1 b=0:1 c=0:1 d=0:1 e=1:2 f=1:2 g=0:1 h=0:1
          """)
  void someLeafHoldsTheValueAndAnOnlyLeafTheSlope(String formulas, String ranges) {
    Written family = new Written(formulas);
    ParameterBox box = family.box(ranges);
    PieceTree tree = PieceTree.of(family, box, BOUNDS, Work.unlimited());
    int slopes = 0;
    for (int trial = 0; trial < 60; trial++) {
      Map<String, Rational> shares = new HashMap<>();
      Map<String, Rational> values = new HashMap<>();
      box.ranges()
          .forEach(
              (name, range) -> {
                Rational share = onGrid();
                shares.put(name, share);
                values.put(name, within(range, share));
              });
      Row point = new Row(List.of(onGrid(), onGrid()));
      Row image = image(family, values, point);
      List<Piece> pieces = pieces(tree, tree.root(), point);
      assertThat(pieces).as("at %s %s", point, values).anyMatch(p -> holds(p, point, image));

      int b = trial % 2;
      Row near = point.plus(Row.unit(2, b).times(NUDGE));
      if (pieces.size() == 1 && pieces.equals(pieces(tree, tree.root(), near))) {
        slopes++;
        Row slope =
            image(family, values, near).plus(image.negate()).times(Rational.ONE.over(NUDGE));
        assertHoldsSlope(pieces.get(0), b, slope, shares);
      }
    }
    assertThat(slopes > 5 || formulas.contains("a < 1")).isTrue();
  }

  private static void assertHoldsSlope(
      Piece piece, int b, Row slope, Map<String, Rational> shares) {
    for (int a = 0; a < 2; a++) {
      Rational rest = slope.get(a).minus(piece.map().get(a).get(b));
      for (Map.Entry<String, Rational> share : shares.entrySet()) {
        List<Row> spread =
            piece.spread().getOrDefault(share.getKey(), List.of(Row.zero(2), Row.zero(2)));
        rest = rest.minus(share.getValue().times(spread.get(a).get(b)));
      }
      assertThat(rest.abs()).isLessThanOrEqualTo(piece.radius().get(a).get(b));
    }
  }

  /** The pieces whose domains have a point. */
  private List<Piece> pieces(PieceTree tree, PieceTree.Node node, Row point) {
    if (!(node instanceof PieceTree.Fork fork)) {
      return List.of(enclosed.computeIfAbsent((PieceTree.Leaf) node, PieceTree.Leaf::enclose));
    }
    Border border = tree.borders().get(fork.border());
    return Stream.of(false, true)
        .filter(above -> border.side(above).at(point).signum() >= 0)
        .flatMap(above -> pieces(tree, fork.side(above), point).stream())
        .toList();
  }

  private static boolean holds(Piece piece, Row point, Row image) {
    return IntStream.range(0, 2)
        .noneMatch(
            a ->
                piece
                    .map()
                    .get(a)
                    .at(point)
                    .minus(image.get(a))
                    .abs()
                    .isAbove(piece.error().get(a).at(point)));
  }

  private static Row image(Written family, Map<String, Rational> parameters, Row point) {
    Map<String, Rational> values = new HashMap<>(parameters);
    values.put("x", within(BOUNDS.get(0), point.get(0)));
    values.put("y", within(BOUNDS.get(1), point.get(1)));
    List<Rational> image = new ArrayList<>();
    for (int a = 0; a < 2; a++) {
      Rational next = value(family.text().next().get(a), values).middle();
      Interval range = BOUNDS.get(a);
      image.add(next.minus(range.middle()).times(Rational.of(2)).over(range.width()));
    }
    return new Row(image);
  }

  private static Interval value(Term term, Map<String, Rational> values) {
    Rational named = values.get(term.text());
    return named != null
        ? Interval.of(named)
        : Enclosures.apply(term, term.operands().stream().map(t -> value(t, values)).toList());
  }

  private static Rational within(Interval range, Rational share) {
    return range.middle().plus(share.times(range.width()).over(Rational.of(2)));
  }

  private Rational onGrid() {
    return Rational.of(random.nextInt(2 * GRID + 1) - GRID, GRID);
  }
}
