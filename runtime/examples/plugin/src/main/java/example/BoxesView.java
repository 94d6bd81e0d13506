package example;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.options.Options;
import crease.orbits.Position;
import crease.orbits.Window;
import java.awt.geom.Point2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** {@code plot boxes}, and its pane in the window: the boxes that are counted. */
@Component
public final class BoxesView implements View<MapStudy> {
  @Override
  public String name() {
    return "boxes";
  }

  @Override
  public String description() {
    return "The boxes that an attractor meets (estimate)";
  }

  @Override
  public Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BoxDimension.LEVEL);
  }

  @Override
  public JFreeChart chart(MapStudy study) {
    return chart(study, Options.NONE);
  }

  @Override
  public JFreeChart chart(MapStudy study, Options options) {
    int level = options.get(BoxDimension.LEVEL);
    Boxes boxes = Boxes.of(study.map(), options.get(BoxDimension.POINTS));
    Window whole = boxes.whole();
    Position up = new Position(0, whole.height() / (1 << level));
    Position across = new Position(whole.width() / (1 << level), 0);
    List<List<Point2D>> shapes =
        boxes.at(level).stream()
            .map(
                z ->
                    PhasePlane.place(
                        List.of(z, z.plus(across), z.plus(across).plus(up), z.plus(up))))
            .toList();
    Drawing drawing =
        new Drawing().regions(shapes.size() + " boxes", shapes, Palette.SKY, Palette.BLUE);
    PhasePlane plane = PhasePlane.between(whole.left(), whole.right(), whole.bottom(), whole.top());
    return HouseStyle.chart(
        plane.plot(drawing), description(), List.of(Captions.map(study.problem())));
  }
}
