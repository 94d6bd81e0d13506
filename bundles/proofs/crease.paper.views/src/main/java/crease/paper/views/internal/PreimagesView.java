package crease.paper.views.internal;

import crease.base.BadInputException;
import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.exact.HalfPlane;
import crease.figure.MapStudy;
import crease.induced.Corner;
import crease.induced.Omega;
import crease.induced.OmegaSearch;
import crease.induced.Preimages;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.orbits.RoundedMap;
import crease.proof.TrappingStrategy;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The preimages of the switching line under f_L, and the regions D_p between them. */
@Component(
    reference =
        @Reference(name = "method", service = TrappingStrategy.class, target = Construction.TARGET))
public final class PreimagesView implements View<MapStudy> {
  /** How many regions D_p the figure is fitted to and labels, unless Omega reaches further. */
  private static final int FEATURED = 5;

  /** How many regions are drawn for a map that is outside the assumptions of the induced map. */
  private static final int WITHOUT_P_STAR = 8;

  /**
   * A region that takes less than this share of the switching line is too thin for a leader line.
   */
  private static final double THINNEST = 0.012;

  private static final List<Color> FILLS =
      Stream.of(Palette.BLUE, Palette.ORANGE, Palette.GREEN, Palette.YELLOW)
          .map(Palette::tint)
          .toList();

  /** Needs no other service. */
  public PreimagesView() {}

  @Override
  public String name() {
    return "preimages";
  }

  @Override
  public String description() {
    return "The preimages of the switching line, and the regions D_p between them";
  }

  @Override
  public Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public JFreeChart chart(MapStudy study) {
    Optional<Construction> construction = Construction.of(study);
    Optional<OmegaSearch> search = construction.map(Construction::search);
    Optional<Preimages> preimages = search.map(OmegaSearch::preimages);
    PiecewiseMap map = Construction.drawnMap(study, construction);
    Piece left = map.pieces().get(0);
    if (left.domain().size() != 1) {
      throw new BadInputException(
          "cannot draw preimages: the first piece is not a half-plane; portrait draws any map");
    }
    HalfPlane side = left.domain().get(0);
    int count = preimages.map(found -> found.lines().size()).orElse(WITHOUT_P_STAR);
    int pMax = search.flatMap(OmegaSearch::s).map(Corner::p).orElse(0);
    int featured = Math.min(count, Math.max(pMax + 1, FEATURED));
    PhasePlane plane = preimages.map(found -> frame(found, featured)).orElseGet(() -> frame(map));

    Drawing drawing = new Drawing();
    List<ExitTimeBand> bands = ExitTimeBand.upTo(count, side, left.map(), plane.window());
    bands.forEach(band -> draw(drawing, plane, band, band.p() <= featured));
    plane.drawAxis(drawing);
    drawing.curves(
        "switching line $Σ$",
        List.of(plane.edge(side, List.of())),
        Color.BLACK,
        HouseStyle.line(1.2));
    drawing.curves(
        Captions.subscripted("f", left) + "$^{−p}(Σ)$ for $p ≤ " + count + "$",
        bands.stream().map(band -> PhasePlane.round(band.edge())).toList(),
        Palette.DARK_GREY,
        HouseStyle.line(0.5));
    search.flatMap(OmegaSearch::omega).ifPresent(omega -> drawOmega(drawing, omega));
    String meaning =
        "An orbit from $D_p$ takes $p$ steps to cross $Σ$"
            + preimages.map(found -> "; " + pStar(found) + ".").orElse(".");
    return HouseStyle.chart(
        plane.plot(drawing),
        "Preimages of the switching line",
        Construction.notes(study, construction, meaning));
  }

  private static PhasePlane frame(PiecewiseMap map) {
    double scale = Math.min(RoundedMap.of(map).fromUnits(1), PhasePlane.FARTHEST);
    return new PhasePlane(new Range(-4 * scale, scale), new Range(-4 * scale, 2 * scale));
  }

  /** Shows where the first lines meet the axes: (0, c_p), and its image (c_p + 1, 0). */
  private static PhasePlane frame(Preimages preimages, int featured) {
    double depth = Math.min(-preimages.line(featured).intercept().toDouble(), PhasePlane.FARTHEST);
    double width = Math.max(depth - 1, 1e-9);
    return new PhasePlane(
        new Range(-1.3 * width, 0.25 * width), new Range(-1.15 * depth, 0.35 * depth));
  }

  /**
   * Fills and labels a region. If a featured one has no room for its label, that goes across the
   * switching line with a leader line.
   */
  private static void draw(Drawing drawing, PhasePlane plane, ExitTimeBand band, boolean featured) {
    List<Point2D> region = PhasePlane.round(band.region());
    Color fill = FILLS.get((band.p() - 1) % FILLS.size());
    drawing.regions(Drawing.UNLISTED, List.of(region), fill, fill);
    String name = "$D_{" + band.p() + "}$";
    List<Point2D> mouth = PhasePlane.round(band.mouth());
    if (featured
        && mouth.size() == 2
        && PhasePlane.gap(mouth.get(0), mouth.get(1)) > THINNEST * plane.ys().getLength()) {
      Point2D from = PhasePlane.centre(mouth);
      Point2D to = PhasePlane.centre(region);
      drawing.label(
          name,
          region,
          new Point2D.Double(
              0.96 * from.getX() + 0.04 * to.getX(), 0.96 * from.getY() + 0.04 * to.getY()));
    } else {
      drawing.label(name, region);
    }
  }

  private static void drawOmega(Drawing drawing, Omega omega) {
    List<Point2D> outline = new ArrayList<>(PhasePlane.round(omega.polygon()));
    outline.add(outline.get(0));
    drawing
        .curves("edge of $Ω$", List.of(outline), Color.BLACK, HouseStyle.line(1, 3, 2))
        .point("$S$", PhasePlane.round(omega.s().point()))
        .point("$T$", PhasePlane.round(omega.t().point()));
  }

  private static String pStar(Preimages preimages) {
    if (preimages.pStar().isPresent()) {
      return "$p^* = " + preimages.pStar().getAsInt() + "$";
    }
    return preimages.pStarIsFinite() ? "$p^* > " + preimages.lines().size() + "$" : "$p^* = ∞$";
  }
}
