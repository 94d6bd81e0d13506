package crease.diagrams.views.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.RasterImage;
import crease.charts.View;
import crease.diagrams.Attractor;
import crease.diagrams.Basins;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Legend;
import crease.figure.Raster;
import crease.figure.Shade;
import crease.orbits.Window;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** Each attractor in a colour, on its basin in a tint of that colour. */
@Component
public final class BasinsView implements View<Basins> {

  @Override
  public String name() {
    return "basins";
  }

  @Override
  public String description() {
    return "Estimates of the attractors and their basins";
  }

  @Override
  public Class<Basins> subjectType() {
    return Basins.class;
  }

  @Override
  public JFreeChart chart(Basins basins) {
    Window window = basins.window();
    PhasePlane plane =
        PhasePlane.between(window.left(), window.right(), window.bottom(), window.top());
    RasterImage drawn = RasterImage.of(raster(basins), plane.xs());
    Drawing drawing =
        new Drawing()
            .image(
                drawn.image(),
                PhasePlane.place(window.at(0, 1)),
                PhasePlane.place(window.at(1, 0)));
    for (Shade shade : drawn.shades()) {
      drawing.regions(shade.label(), List.of(), new Color(shade.rgb()), Palette.DARK_GREY);
    }
    plane.drawBorders(drawing, basins.family().at(basins.point()));
    List<Attractor> attractors = basins.attractors();
    for (int k = 0; k < attractors.size(); k++) {
      List<Point2D> points = PhasePlane.place(attractors.get(k).points());
      Color color = Palette.series(k, attractors.size());
      if (attractors.get(k).period().isPresent()) {
        drawing.discs(Drawing.UNLISTED, points, color);
      } else {
        plane.drawOrbit(drawing, Drawing.UNLISTED, Drawing.UNLISTED, points, color);
      }
    }
    return HouseStyle.chart(
        plane.plot(drawing),
        "Attractors and their basins (estimate)",
        List.of(
            Captions.map(basins.family().name(), basins.point()),
            basins.cells() + " × " + basins.cells() + " starts"));
  }

  private static Raster raster(Basins basins) {
    int count = basins.attractors().size();
    List<Shade> shades = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      String label = (k + 1) + ": " + HouseStyle.literal(basins.attractors().get(k).description());
      shades.add(new Shade(label, Palette.tint(Palette.series(k, count)).getRGB()));
    }
    shades.add(new Shade("diverges", Shade.WHITE));
    shades.add(new Shade("unresolved", Shade.GREY));
    int side = basins.cells();
    byte[] cells = new byte[side * side];
    for (int i = 0; i < cells.length; i++) {
      int fate = basins.fate(i % side, i / side);
      cells[i] = (byte) (fate >= 0 ? fate : fate == Basins.DIVERGED ? count : count + 1);
    }
    Interval whole = new Interval(Rational.ZERO, Rational.ONE);
    return new Raster(
        whole, whole, side, new Legend(shades, Optional.empty()), cells, new float[0]);
  }
}
