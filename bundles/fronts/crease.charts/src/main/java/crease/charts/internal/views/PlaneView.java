package crease.charts.internal.views;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.ParameterAxis;
import crease.charts.RasterImage;
import crease.charts.View;
import crease.charts.internal.layers.Boxes;
import crease.exact.Point;
import crease.figure.Patch;
import crease.figure.Plane;
import crease.figure.Raster;
import crease.figure.Shade;
import crease.figure.Table;
import crease.model.Assignment;
import crease.model.ParameterBox;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;

/** Draws a plane of parameters, or a strip of one. Its legend lists only the shades that occur. */
@Component(property = "crease.subject=Plane")
public final class PlaneView implements View<Plane> {
  private static final Range NO_AMOUNTS = new Range(0, 1);

  @Override
  public String name() {
    return "plane";
  }

  @Override
  public String description() {
    return "One or two parameters, coloured by what was found there";
  }

  @Override
  public Class<Plane> subjectType() {
    return Plane.class;
  }

  @Override
  public Dimension size(Plane plane) {
    boolean bar = plane.rasters().stream().anyMatch(raster -> raster.legend().ramp().isPresent());
    return new Dimension(432, (plane.up().isPresent() ? 330 : 140) + (bar ? 42 : 0));
  }

  @Override
  public JFreeChart chart(Plane plane) {
    Raster frame = plane.rasters().get(0);
    ParameterAxis x =
        ParameterAxis.of(plane.across(), plane.box().range(plane.across()), frame.across());
    ParameterAxis y =
        ParameterAxis.of(
            plane.up().orElse(""),
            plane.up().map(plane.box()::range).orElse(frame.up()),
            frame.up());
    Map<String, ColourBar> ramps = ramps(plane);
    Drawing drawing = new Drawing();
    Set<Shade> shades = new HashSet<>();
    int replaced = plane.patches().isEmpty() ? 0 : 1;
    for (Raster raster : plane.rasters().subList(replaced, plane.rasters().size())) {
      RasterImage drawn =
          RasterImage.of(
              raster,
              raster.legend().ramp().map(ramps::get).map(ColourBar::amounts).orElse(NO_AMOUNTS));
      shades.addAll(drawn.shades());
      drawing.image(
          drawn.image(),
          place(x, y, Point.of(raster.across().low(), raster.up().high())),
          place(x, y, Point.of(raster.across().high(), raster.up().low())));
    }
    for (Plane.Curve curve : plane.curves()) {
      List<List<Point2D>> lines =
          curve.polylines().stream()
              .map(line -> line.stream().map(point -> place(x, y, point)).toList())
              .toList();
      draw(curve, lines, drawing);
    }
    ValueAxis up = y.axis();
    up.setVisible(plane.up().isPresent());
    XYPlot plot = drawing.plot(x.axis(), up);
    addPatches(plot, plane, frame.legend().ramp().map(ramps::get));
    plane.patches().stream()
        .filter(patch -> Float.isNaN(patch.amount()))
        .forEach(patch -> shades.add(frame.legend().shades().get(patch.shade())));
    LegendItemCollection legend = LegendEntries.of(plane, shades);
    legend.addAll(plot.getLegendItems());
    plot.setFixedLegendItems(legend);
    JFreeChart chart = HouseStyle.chart(plot, plane.title(), notes(plane));
    if (plane.up().isEmpty()) {
      // Room for the first tick's label, which the hidden axis would have made.
      plot.setInsets(new RectangleInsets(6, 12, 0, 12));
    }
    ramps.forEach((label, bar) -> chart.addSubtitle(bar.legend(label)));
    return chart;
  }

  @Override
  public Optional<Table> data(Plane plane) {
    return plane.table().or(() -> CellTable.of(plane));
  }

  /** Puts the patches beneath all else that a plot of the whole frame has. */
  private static void addPatches(XYPlot plot, Plane plane, Optional<ColourBar> bar) {
    Range xs = plot.getDomainAxis().getRange();
    Range ys = plot.getRangeAxis().getRange();
    Rectangle2D whole =
        new Rectangle2D.Double(
            xs.getLowerBound(), ys.getLowerBound(), xs.getLength(), ys.getLength());
    List<Shade> shades = plane.rasters().get(0).legend().shades();
    List<XYAnnotation> above = plot.getAnnotations();
    plot.clearAnnotations();
    for (Patch patch : plane.patches()) {
      Color fill =
          bar.filter(any -> Float.isFinite(patch.amount()))
              .map(ramp -> ramp.getPaint(patch.amount()))
              .orElseGet(() -> new Color(shades.get(patch.shade()).rgb()));
      plot.addAnnotation(new Boxes(patch, whole, fill, Palette.SKY));
    }
    above.forEach(plot::addAnnotation);
  }

  /**
   * The bar of each colour ramp, by its label. Rasters with the same label, such as a coarse and a
   * fine one, share a ramp.
   */
  private static Map<String, ColourBar> ramps(Plane plane) {
    Map<String, List<Raster>> users = new LinkedHashMap<>();
    for (Raster raster : plane.rasters()) {
      raster
          .legend()
          .ramp()
          .ifPresent(label -> users.computeIfAbsent(label, key -> new ArrayList<>()).add(raster));
    }
    Map<String, ColourBar> ramps = new LinkedHashMap<>();
    users.forEach(
        (label, rasters) ->
            amounts(plane, rasters)
                .ifPresent(
                    range ->
                        ramps.put(label, new ColourBar(range, rasters.get(0).legend().scale()))));
    return ramps;
  }

  /** The range of the amounts in some rasters, or in the patches that stand for the first. */
  private static Optional<Range> amounts(Plane plane, List<Raster> rasters) {
    return plane.patches().isEmpty() || !rasters.contains(plane.rasters().get(0))
        ? RasterImage.amounts(rasters)
        : ColourBar.span(
            plane.patches().stream()
                .mapToDouble(Patch::amount)
                .filter(Double::isFinite)
                .summaryStatistics());
  }

  private static void draw(Plane.Curve curve, List<List<Point2D>> lines, Drawing drawing) {
    Color color = new Color(curve.shade().rgb());
    if (curve.filled()) {
      drawing.regions(curve.shade().label(), lines, color, paler(color));
      return;
    }
    drawing.curves(curve.shade().label(), lines, color, HouseStyle.line(1));
    drawing.discs(
        Drawing.UNLISTED,
        lines.stream().filter(line -> line.size() == 1).map(line -> line.get(0)).toList(),
        color);
  }

  private static Color paler(Color color) {
    return new Color(
        (color.getRed() + 255) / 2, (color.getGreen() + 255) / 2, (color.getBlue() + 255) / 2);
  }

  private static Point2D place(ParameterAxis x, ParameterAxis y, Point point) {
    return new Point2D.Double(x.place(point.x()), y.place(point.y()));
  }

  private static List<String> notes(Plane plane) {
    List<Assignment> fixed =
        plane.box().assignments().stream()
            .filter(one -> !one.name().equals(plane.across()))
            .filter(one -> !plane.up().equals(Optional.of(one.name())))
            .toList();
    String family = Captions.map(plane.family(), ParameterBox.of(fixed));
    return plane.notes().isEmpty()
        ? List.of(family)
        : List.of(family, HouseStyle.literal(String.join("; ", plane.notes())));
  }
}
