package crease.unfolding.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollisionSiteTest {
  static ParameterLine line(String formulas, String range) {
    MapFamily family = new FormulaFamily("test", "", formulas);
    return ParameterLine.of(family, ParameterBox.parse(family, List.of(range)));
  }

  static CollisionSite chief(ParameterLine line) {
    return CollisionSite.chief(inRange(line)).orElseThrow();
  }

  private static List<CollisionSite> inRange(ParameterLine line) {
    return CollisionSite.along(line).stream().filter(site -> site.liesIn(line.range())).toList();
  }

  private static Map<String, Object> form(ParameterLine line) {
    return new NormalFormReport(line, (Meeting.Regular) chief(line).meeting()).fields();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x' = -2*abs(x - 1) + 3*m + x^2                  | m=-0.5:1      | 0
      x' = -2*abs(x - 1) + 3*m                        | m=0:1         | 1/3
      x' = 7e8 - 2*abs(x - 7e8) + 1e12*m - 1234.567   | m=0:1e-8      | 1.234567e-9
      x' = if(x <= 0, 1, -2)*x + m - 2                | m=0:5         | 2
      x' = if(x <= 0, x/2 + m, x/3 + m - 1)           | m=0.5:2       | 1
      x' = mod(x/2 + m, 1)                            | m=500.2:500.8 | 500.5
      """)
  void aRationalCollisionIsExact(String formulas, String range, String at) {
    CollisionSite site = chief(line(formulas, range));
    assertThat(site.standing()).isEqualTo(CollisionSite.Standing.PROVED);
    assertThat(site.collision().at()).isEqualTo(Interval.of(Rational.parse(at)));
  }

  @Test
  void anotherIsEnclosed() {
    Interval at = chief(line("x' = m^2 - 2 - 1.5*abs(x)", "m=0:3")).collision().at();
    assertThat(at.low().pow(2)).isLessThan(Rational.of(2));
    assertThat(at.high().pow(2)).isGreaterThan(Rational.of(2));
    assertThat(at.width()).isLessThan(Rational.parse("1e-11"));
  }

  @Test
  void soIsOneThatTheParameterHardlyMoves() {
    String formulas = "u = x - 1000; x' = 1000 - 1.5*abs(u) + 100*u^2 + (m - sqrt(2))/1000";
    assertThat(chief(line(formulas, "m=1.3:1.5")).standing())
        .isEqualTo(CollisionSite.Standing.PROVED);
  }

  /** At m = 0 the fixed point stays stable. At m = 1/2 it comes to x = 1, and the slope to -3. */
  @Test
  void theLossOfStabilityMattersMost() {
    ParameterLine line = line("x' = m + if(x <= 0, x/4, min(x/2, 3.5 - 3*x))", "m=-1:0.6");
    assertThat(inRange(line))
        .extracting(site -> site.value().toString())
        .containsExactly("0", "0.5");
    assertThat(chief(line).value()).hasToString("0.5");
  }

  @Test
  void aPieceThatMeetsABorderOutsideItselfHasNoCollision() {
    assertThat(inRange(line("x' = if(x <= -1, abs(x)/2 + m, 5)", "m=-1:1"))).isEmpty();
  }

  /**
   * This is bcnf3 in x = u - w, y = 1000 v and z = w, with mu = 2 - m. So the sides are exchanged.
   */
  @Test
  void theNormalFormDoesNotDependOnTheCoordinates() {
    Map<String, Object> form =
        form(
            line(
                """
        x = u - w; z = if(x <= 0, 0.1, 0.3)*x
        u' = if(x <= 0, 1.5, -1.7)*x + 1000*v + 2 - m + z
        v' = (w - if(x <= 0, 0.2, -0.4)*x)/1000
        w' = z""",
                "m=0:3"));
    assertThat(
            Stream.of("tauL", "sigmaL", "deltaL", "tauR", "sigmaR", "deltaR", "left", "degenerate")
                .map(name -> form.get(name).toString()))
        .containsExactly("-1.7", "-0.4", "0.3", "1.5", "0.2", "0.1", "larger", "false");
  }

  /** With h = x - m, this is h' = tau h - m. */
  @Test
  void aBorderThatMovesCanSetTheSignOfMu() {
    assertThat(form(line("x' = if(m >= x, 0.5, -2)*(x - m)", "m=-1:1")))
        .containsEntry("tauR", new BigDecimal("0.5"))
        .containsEntry("left", "larger");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x' = m^2 - 1.5*abs(x)
      x' = m + x/2 + x*abs(x)/9
      x' = if(x <= 0, 1, -2)*x + m
      x' = m - 1.5*abs(x); y' = y/2 + x
      """)
  void aDegenerateOneIsCalledSo(String formulas) {
    assertThat(form(line(formulas, "m=-1:1"))).containsEntry("degenerate", true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x' = x/2 + m + if(x <= 0, 0, 5)             | the map jumps at the border
      x' = m + if(x <= 0, x/2, y); y' = x/4       | the map jumps at the border
      x' = m + abs(x)/4 + abs(y)/4; y' = x/4      | more than one border passes there
      """)
  void someHaveNoNormalForm(String formulas, String reason) {
    assertThat(((Meeting.Irregular) chief(line(formulas, "m=-1:1")).meeting()).reason())
        .isEqualTo(reason);
  }
}
