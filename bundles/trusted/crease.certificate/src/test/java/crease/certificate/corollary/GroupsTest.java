package crease.certificate.corollary;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.Cell;
import crease.certificate.Certificate;
import crease.exact.AffineMap;
import crease.exact.Point;
import crease.exact.Rational;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupsTest {
  /** Each cell is a slanted strip, written as its left end and the cells that it leads to. */
  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      value = {
        "0 1; 2 2; 4 3; 6 0 | 4 | four disjoint cells in turn",
        "0 1; 1 0 | 1 | cells that only touch",
        "0 1; 1.000000000000000000000001 0 | 2 | a gap that no double can see",
        "0 1; 4 2; 0.5 3; 6 0 | 2 | two of four meet, so their successors count as one too",
        "0 1; 0.5 2; 4 3; 6 0 | 1 | a cell meets the next",
        "0 1; 2 0; 4 0; 6 2; 8 3 | 2 | cells that lead in are no parts",
        "0 1; 1.5 0; 0.75 0 1 | 2 | nor do they join the parts",
        "0 1 2; 1.5 0; 0.75 | 2 | nor does a cell that leads nowhere",
        "0 1; 2 2; 4 0; 6 4; 8 3 | 2 | attractors of three and two parts",
        "0 1; 2 0; 4 2 | 1 | an attractor of one part beside one of two",
        "0 1; 2 0; 4 2 0 | 1 | a cycle that leads in may hold an attractor",
        "0 0 1; 2 0 1 | 1 | disjoint cells that an orbit need not all visit"
      })
  void countsThePartsOfEveryAttractor(String cells, int parts, String what) {
    Certificate.Piece plane = new Certificate.Piece("", List.of(), List.of(AffineMap.IDENTITY));
    List<Cell> strips = Stream.of(cells.split("; ", -1)).map(GroupsTest::strip).toList();
    assertThat(new PlanarCells(List.of(plane), strips).components()).as(what).isEqualTo(parts);
  }

  private static Cell strip(String text) {
    List<String> words = List.of(text.split(" ", -1));
    Rational left = Rational.parse(words.get(0));
    return new Cell(
        0,
        List.of(corner(left, 0, 0), corner(left, 1, 0), corner(left, 51, 1), corner(left, 50, 1)),
        words.stream().skip(1).map(Integer::valueOf).toList());
  }

  private static Point corner(Rational left, int x, int y) {
    return Point.of(left.plus(Rational.of(x)), Rational.of(y));
  }
}
