package crease.entropy.views.internal;

import crease.base.BadInputException;
import crease.certificate.entropy.LowerBound;
import crease.charts.Drawing;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.entropy.EntropyPicture;
import crease.orbits.NumericMap;
import crease.orbits.Stepper;
import crease.proof.Problem;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;

/** One slab of a lower bound in the plane, its image, and the slabs which that image crosses. */
final class SlabCrossing {
  /** The image of a side may be curved, so it is drawn through so many points. */
  private static final int POINTS = 16;

  /** Of more slabs than this, only the first are drawn in the background. */
  private static final int MOST_SLABS = 5000;

  /** A slab with the cell in whose coordinates it is given. */
  private record Placed(LowerBound.Cell cell, LowerBound.Slab slab) {
    static Stream<Placed> allOf(LowerBound.Cell cell) {
      return cell.slabs().stream().map(slab -> new Placed(cell, slab));
    }

    /** Along one side and back along the other, with so many steps on each. */
    List<Point2D> outline(int steps) {
      double[] centre = cell.centre().doubles();
      double[] along = cell.axes().get(0).doubles();
      double[] across = cell.axes().get(1).doubles();
      double middle = slab.middle().doubles()[0];
      double radius = slab.radius().doubles()[0];
      List<Point2D> outline = new ArrayList<>();
      for (int side : new int[] {1, -1}) {
        for (int k = 0; k <= steps; k++) {
          double v = middle + side * radius * (2.0 * k / steps - 1);
          outline.add(
              new Point2D.Double(
                  centre[0] + v * along[0] + side * across[0],
                  centre[1] + v * along[1] + side * across[1]));
        }
      }
      return outline;
    }
  }

  private SlabCrossing() {}

  /**
   * Draws the slab that has this place among those of all the cells.
   *
   * @throws BadInputException if there is none, or slabs are not parallelograms in a plane
   */
  static XYPlot plot(EntropyPicture picture, int index) {
    LowerBound bound =
        picture
            .lower()
            .orElseThrow(() -> new BadInputException("no slabs were found; leave out --slab"));
    if (bound.dimension() != 2 || bound.directions() != 1) {
      throw new BadInputException(
          "only a map of two variables that stretches one direction has slabs to draw whole; leave out --slab");
    }
    List<Placed> all = bound.cells().stream().flatMap(Placed::allOf).toList();
    if (index >= all.size()) {
      throw new BadInputException(
          "--slab must be at most %s, since there are no more slabs".formatted(all.size() - 1));
    }
    Placed chosen = all.get(index);
    Problem problem = picture.problem();
    List<List<Point2D>> background = outlines(all.stream().limit(MOST_SLABS));
    List<List<Point2D>> crossed = outlines(Placed.allOf(bound.cells().get(chosen.slab().next())));
    List<Point2D> image = image(problem, chosen.outline(POINTS));

    Drawing drawing = new Drawing(picture.axes().get(0) == 1);
    drawing.regions("other slabs", background, Palette.LIGHT_GREY, Palette.GREY);
    drawing.regions(
        "slabs that the image crosses", crossed, Palette.tint(Palette.SKY), Palette.BLUE);
    drawing.regions(
        "slab " + index,
        List.of(chosen.outline(1)),
        Palette.tint(Palette.VERMILION),
        Palette.VERMILION);
    drawing.regions("its image", List.of(image), Palette.VERMILION, Palette.VERMILION);
    PhasePlane plane =
        PhasePlane.around(
            Stream.of(background, crossed, List.of(chosen.outline(1), image))
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList());
    plane.drawBorders(drawing, problem.family(), problem.box());
    return plane.plot(drawing, problem.family().variables());
  }

  private static List<List<Point2D>> outlines(Stream<Placed> slabs) {
    return slabs.map(slab -> slab.outline(1)).toList();
  }

  /** Under the map at the centre of the box, which has a value all over each slab. */
  private static List<Point2D> image(Problem problem, List<Point2D> points) {
    Stepper map = NumericMap.of(problem.family(), problem.box().exactCentre()).stepper();
    List<Point2D> image = new ArrayList<>();
    for (Point2D point : points) {
      double[] z = {point.getX(), point.getY()};
      if (map.step(z) == Stepper.Outcome.STEPPED) {
        image.add(new Point2D.Double(z[0], z[1]));
      }
    }
    return image;
  }
}
