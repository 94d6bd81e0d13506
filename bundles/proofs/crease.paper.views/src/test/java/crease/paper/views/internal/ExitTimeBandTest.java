package crease.paper.views.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.charts.PhasePlane;
import crease.exact.ConvexPolygon;
import crease.exact.Point;
import crease.exact.Rational;
import crease.induced.InducedMap;
import crease.induced.Preimages;
import crease.model.NormalForm;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExitTimeBandTest {
  private static final ConvexPolygon WINDOW =
      new PhasePlane(new Range(-30, 5), new Range(-30, 5)).window();

  @ParameterizedTest
  @CsvSource({"1.35, 0.2", "1.1, 0.4", "1, 1"})
  void bandsAreThePapersRegionsWhereItDefinesThem(String tauL, String deltaL) {
    NormalForm form = form(tauL, deltaL, "1");
    Preimages paper = Preimages.of(InducedMap.of(form), 8);
    assertThat(bands(form, paper.lines().size()))
        .hasSameSizeAs(paper.lines())
        .allSatisfy(
            band ->
                assertThat(band.region().vertices())
                    .hasSameElementsAs(WINDOW.cut(paper.region(band.p())).vertices()));
  }

  @ParameterizedTest
  @CsvSource({"1.7, -0.5, 1", "-0.5, 0.3, 1", "1, 0.6, 0", "0.5, 0, 1"})
  void orbitsLeaveAfterAsManyStepsAsTheirBandSays(String tauL, String deltaL, String mu) {
    NormalForm form = form(tauL, deltaL, mu);
    List<ExitTimeBand> bands =
        bands(form, 6).stream().filter(band -> band.region().vertices().size() > 2).toList();
    assertThat(bands).hasSizeGreaterThan(1);
    for (ExitTimeBand band : bands) {
      List<Point> corners = band.region().vertices().subList(0, 3);
      Point inside =
          Point.of(mean(corners.stream().map(Point::x)), mean(corners.stream().map(Point::y)));
      assertThat(Stream.iterate(inside, NormalForm.LEFT::contains, form.map()::apply).limit(9))
          .hasSize(band.p());
    }
  }

  @Test
  void pointsThatLandOnTheSwitchingLineHaveNotCrossedIt() {
    // (x, y) -> (y, 0) sends every point to the origin in two steps.
    assertThat(bands(form("0", "0", "0"), 6)).extracting(ExitTimeBand::p).containsExactly(1);
  }

  private static Rational mean(Stream<Rational> three) {
    return three.reduce(Rational.ZERO, Rational::plus).over(Rational.of(3));
  }

  private static List<ExitTimeBand> bands(NormalForm form, int count) {
    return ExitTimeBand.upTo(count, NormalForm.LEFT, form.left(), WINDOW);
  }

  private static NormalForm form(String tauL, String deltaL, String mu) {
    return new NormalForm(
        Rational.parse(tauL),
        Rational.parse(deltaL),
        Rational.ZERO,
        Rational.ONE,
        Rational.parse(mu));
  }
}
