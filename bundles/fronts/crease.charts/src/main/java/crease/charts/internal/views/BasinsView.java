package crease.charts.internal.views;

import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.View;
import crease.diagrams.Attractor;
import crease.diagrams.Basins;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.figure.Legend;
import crease.figure.Raster;
import crease.figure.Shade;
import crease.model.MapFamily;
import crease.model.ParameterBox;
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
  /** The basins in a window about the attractors. */
  @Component(service = View.class)
  public static final class OfStudy extends StudyView<Basins> {
    public OfStudy() {
      super(new BasinsView());
    }

    @Override
    Basins analyse(MapFamily family, ParameterBox box, List<Point> starts) {
      return Basins.of(family, box, Optional.empty(), Basins.PRESET_CELLS, Basins.PRESET_STEPS);
    }
  }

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
    Plane plane = Positions.plane(window);
    RasterImage drawn = RasterImage.of(raster(basins), plane.xs());
    Drawing drawing =
        new Drawing()
            .image(
                drawn.image(), Positions.place(window.at(0, 1)), Positions.place(window.at(1, 0)));
    for (Shade shade : drawn.shades()) {
      drawing.regions(shade.label(), List.of(), new Color(shade.rgb()), Palette.DARK_GREY);
    }
    PortraitView.drawBorders(drawing, plane, basins.family().at(basins.point()));
    List<Attractor> attractors = basins.attractors();
    for (int k = 0; k < attractors.size(); k++) {
      List<Point2D> points = Positions.place(attractors.get(k).points());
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
