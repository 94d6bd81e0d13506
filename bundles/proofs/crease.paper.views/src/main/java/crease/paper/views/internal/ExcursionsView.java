package crease.paper.views.internal;

import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.exact.Point;
import crease.figure.MapStudy;
import crease.model.PiecewiseMap;
import crease.orbits.Frame;
import crease.proof.TrappingStrategy;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Shows why Omega is a trapping region: the path of its orbits through the left and right
 * half-planes and back.
 */
@Component(
    reference =
        @Reference(name = "method", service = TrappingStrategy.class, target = Construction.TARGET))
public final class ExcursionsView implements View<MapStudy> {
  /** Needs no other service. */
  public ExcursionsView() {}

  @Override
  public String name() {
    return "excursions";
  }

  @Override
  public String description() {
    return "The polygons Psi_L, Delta and Psi_R, through which orbits return to Omega";
  }

  @Override
  public Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public JFreeChart chart(MapStudy study) {
    Optional<Construction> construction = Construction.of(study);
    Optional<Excursions> excursions =
        construction.flatMap(found -> found.search().omega()).map(Excursions::new);
    PiecewiseMap map = Construction.drawnMap(study, construction);
    List<Point> extent =
        excursions.stream()
            .flatMap(found -> Stream.concat(found.left().stream(), found.right().stream()))
            .toList();
    PhasePlane plane = PhasePlane.around(PhasePlane.round(extent), Frame.fittedTo(map));

    Drawing drawing = new Drawing();
    excursions.ifPresent(found -> draw(drawing, found));
    plane.drawAxis(drawing);
    plane.drawBorders(drawing, map);
    String meaning =
        excursions.isPresent()
            ? "An orbit from $Ω$ lands in some $Δ_q$, and returns $q$ steps later."
            : "The induced map gives no $Ω$ here, so there are none to draw.";
    return HouseStyle.chart(
        plane.plot(drawing),
        "Excursions from the trapping region",
        Construction.notes(study, construction, meaning));
  }

  private static void draw(Drawing drawing, Excursions excursions) {
    fill(drawing, "$Ψ_L$", excursions.left(), Palette.tint(Palette.BLUE));
    fill(drawing, "$Ψ_R$", excursions.right(), Palette.tint(Palette.YELLOW));
    fill(drawing, "$Ω$", excursions.omega().polygon().vertices(), Palette.LIGHT_GREY);
    fill(drawing, "$F(Ω)$", excursions.omega().image(), Palette.GREY);
    Color landing = Palette.tint(Palette.VERMILION);
    fill(drawing, "$Δ$", excursions.landing().vertices(), landing);
    for (ExitTimeBand band : excursions.landingBySteps()) {
      fill(drawing, Drawing.UNLISTED, band.region().vertices(), landing);
      List<Point2D> part = PhasePlane.round(band.region());
      drawing.label("$Δ_{" + band.p() + "}$", part, PhasePlane.centre(part));
    }
    drawing
        .point("$S$", PhasePlane.round(excursions.omega().s().point()))
        .point("$T$", PhasePlane.round(excursions.omega().t().point()));
  }

  private static void fill(Drawing drawing, String name, List<Point> outline, Color color) {
    drawing.regions(name, List.of(PhasePlane.round(outline)), color, Palette.DARK_GREY);
  }
}
