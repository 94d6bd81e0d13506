package crease.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The graphs and the borders of maps that are written as formulas. */
class FormulaPicturesTest {
  private static final ParameterBox NO_PARAMETERS = new ParameterBox(Map.of());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {"mod(3*x, 1) | 6", "1/x | 2", "tan(2*x) | 3", "sqrt(x) | 1", "x^2 | 1"})
  void aGraphIsBrokenAtJumpsAndPoles(String formula, int curves) {
    LineGraph graph = new LineGraph(family("x' = " + formula), NO_PARAMETERS);

    assertThat(graph.curves(new Range(-0.9, 0.95))).hasSize(curves);
  }

  @Test
  void aBranchReachesItsJump() {
    LineGraph graph = new LineGraph(family("x' = mod(3*x, 1)"), NO_PARAMETERS);
    List<Point2D> first = graph.curves(new Range(0.1, 0.6)).get(0);

    assertThat(first.get(first.size() - 1).distance(1.0 / 3, 1)).isLessThan(1e-6);
  }

  @Test
  void aCurvedBorderIsTraced() {
    assertThat(borders("x' = abs(x^2 + y^2 - 1); y' = x", false))
        .hasSizeGreaterThan(100)
        .allSatisfy(z -> assertThat(z.distance(0, 0)).isCloseTo(1, within(1e-5)));
  }

  /** The line y = 1 parts two formulas only where x is positive. */
  @Test
  void aBorderIsDrawnOnlyWhereItActs() {
    String text = "x' = if(x < 0, 1, abs(y - 1)); y' = x";

    assertThat(borders(text, false))
        .allMatch(z -> Math.abs(z.getX()) < 1e-5 || (z.getX() > 0 && Math.abs(z.getY() - 1) < 1e-5))
        .anyMatch(z -> z.getX() > 1.9);
    assertThat(borders(text, true)).anyMatch(z -> z.distance(1, 1.9) < 0.05);
  }

  @Test
  void bordersThatWouldHideThePictureAreLeftOut() {
    assertThat(borders("x' = mod(1000*x, 1); y' = x", false)).isEmpty();
  }

  private static List<Point2D> borders(String text, boolean transposed) {
    PhasePlane plane = PhasePlane.between(-2, 2, -2, 2);
    Drawing drawing = new Drawing(transposed);
    plane.drawBorders(drawing, family(text), NO_PARAMETERS);
    return ChartData.rows(HouseStyle.chart(plane.plot(drawing), "", List.of()))
        .<Point2D>map(
            row ->
                new Point2D.Double(Double.parseDouble(row.get(4)), Double.parseDouble(row.get(5))))
        .toList();
  }

  private static MapFamily family(String text) {
    return new FormulaFamily("sample", "a sample", text);
  }
}
