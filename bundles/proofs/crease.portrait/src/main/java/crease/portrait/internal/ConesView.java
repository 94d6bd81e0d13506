package crease.portrait.internal;

import crease.base.BadInputException;
import crease.certificate.Cell;
import crease.certificate.Certificate;
import crease.certificate.ConeGauge;
import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Problem;
import crease.proof.Prover;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Condition 4, in the plane of tangent vectors: the cone of one cell, and in it the images of the
 * cones of the cells that lead there. A cone is drawn as the triangle of its vectors up to size 1.
 */
@Component(service = View.class)
public final class ConesView extends ConditionView {
  private static final Option<Integer> CELL =
      Option.whole("cell", "the cell whose cone is drawn, counted from 0", 0, Integer.MAX_VALUE)
          .preset(0);

  private static final int RATE_DIGITS = 6;

  /** More images than this share one entry of the legend. */
  private static final int MOST_LISTED = 4;

  /** The cone is drawn this many times as far as the images reach, and so out of the frame. */
  private static final Rational BEYOND = Rational.of(10);

  @Activate
  public ConesView(@Reference Prover prover) {
    super(prover);
  }

  @Override
  public String name() {
    return "cones";
  }

  @Override
  public String description() {
    return "The cone of one cell in the plane, with the images of other cones stretched inside it";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(super.options().stream(), Stream.of(CELL)).toList();
  }

  @Override
  JFreeChart chart(Problem problem, Certificate certificate, Options options) {
    if (!(certificate.gauge() instanceof ConeGauge gauge)) {
      throw refusal("needs cones, and this proof shows that areas grow");
    }
    int to = options.get(CELL);
    List<Cell> cells = certificate.cells();
    if (to >= cells.size()) {
      throw new BadInputException(
          "--cell must be at most %s, since the certificate has no more cells"
              .formatted(cells.size() - 1));
    }
    ConeGauge.Rays cone = gauge.rays().get(to);
    List<Integer> sources =
        IntStream.range(0, cells.size())
            .filter(from -> cells.get(from).next().contains(to))
            .boxed()
            .toList();
    List<List<Vector>> images =
        sources.stream().map(from -> images(certificate, gauge, from, cone)).toList();
    Rational reach =
        images.stream()
            .flatMap(List::stream)
            .map(image -> Sizes.inCone(cone, image))
            .reduce(gauge.rate(), Rational::max);
    List<Point2D> whole = triangle(ends(cone, reach.times(BEYOND)));
    List<Vector> seen = new ArrayList<>(ends(cone, gauge.rate()));
    images.forEach(seen::addAll);

    Drawing drawing = new Drawing();
    drawing.regions("cone of cell " + to, List.of(whole), Palette.LIGHT_GREY, Palette.GREY);
    for (int k = 0; k < sources.size(); k++) {
      boolean listed = sources.size() <= MOST_LISTED;
      Color color = listed ? Palette.series(k, sources.size()) : Palette.BLUE;
      String common = k == 0 ? "images of cones" : Drawing.UNLISTED;
      String name = listed ? "image of cone " + sources.get(k) : common;
      drawing.regions(name, List.of(triangle(images.get(k))), Palette.tint(color), color);
    }
    drawing.curves(
        "size 1", List.of(tips(ends(cone, Rational.ONE))), Color.BLACK, HouseStyle.line(1));
    drawing.curves(
        "size $c$", List.of(tips(ends(cone, gauge.rate()))), Color.BLACK, HouseStyle.line(1, 3, 2));
    List<String> axes = problem.family().variables().stream().map("δ"::concat).toList();
    return HouseStyle.chart(
        PhasePlane.around(triangle(seen)).plot(drawing, axes),
        "Cones are stretched into the next cone",
        List.of(
            Captions.map(problem),
            "The vectors of size 1 are mapped to size $c$ = %s or more, up to sign."
                .formatted(
                    gauge
                        .rate()
                        .round(RATE_DIGITS, RoundingMode.FLOOR)
                        .stripTrailingZeros()
                        .toPlainString())));
  }

  /** The images of a cell's rays under its piece's maps, with the sign that puts them in a cone. */
  private static List<Vector> images(
      Certificate certificate, ConeGauge gauge, int from, ConeGauge.Rays cone) {
    List<Vector> images = new ArrayList<>();
    for (AffineMap map : certificate.pieces().get(certificate.cells().get(from).piece()).maps()) {
      Matrix derivative = map.linear();
      for (Vector ray : ends(gauge.rays().get(from), Rational.ONE)) {
        Vector image = derivative.times(ray);
        images.add(image.times(Rational.of(Sizes.inCone(cone, image).signum())));
      }
    }
    return images;
  }

  private static List<Vector> ends(ConeGauge.Rays cone, Rational size) {
    return List.of(cone.u().times(size), cone.v().times(size));
  }

  /** The hull of the origin and the tips of some vectors. */
  private static List<Point2D> triangle(List<Vector> vectors) {
    List<Point> corners = new ArrayList<>(List.of(Point.ORIGIN));
    vectors.forEach(vector -> corners.add(Point.of(vector.x(), vector.y())));
    return PhasePlane.round(ConvexPolygon.hull(corners));
  }

  private static List<Point2D> tips(List<Vector> vectors) {
    return PhasePlane.round(vectors.stream().map(v -> Point.of(v.x(), v.y())).toList());
  }
}
