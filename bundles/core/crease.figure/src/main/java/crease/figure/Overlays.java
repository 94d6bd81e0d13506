package crease.figure;

import crease.base.BadInputException;
import crease.base.Workers;
import crease.exact.Point;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.options.Option;
import crease.options.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** All that can be drawn over a plane of parameters: the curves of some overlays, and dots. */
public record Overlays(List<Overlay> all) {
  private static final Option<Point> MARK =
      Option.point("mark", "draws a dot at this point of the figure").with(Option.Trait.REPEATED);

  public Overlays {
    all = all.stream().sorted(Comparator.comparing(Overlay::name)).toList();
  }

  public List<Option<?>> options() {
    return Stream.concat(all.stream().flatMap(one -> one.options().stream()), Stream.of(MARK))
        .toList();
  }

  /**
   * The curves that some options ask for.
   *
   * @param grid the values of the parameters, none of which is irrational
   * @param across the parameter that runs from left to right
   * @throws BadInputException if some are asked for, and not just two parameters vary
   */
  public List<Plane.Curve> curves(
      MapFamily family, List<Assignment> grid, String across, Options given, Workers workers)
      throws IOException {
    List<String> asked = given.only(options()).names();
    if (!asked.isEmpty() && grid.stream().filter(one -> !one.range().isPoint()).count() != 2) {
      throw new BadInputException("--" + asked.get(0) + " draws on a plane; sweep two parameters");
    }
    List<Plane.Curve> curves = new ArrayList<>();
    for (Overlay overlay : all) {
      Options own = given.only(overlay.options());
      if (!own.equals(Options.NONE)) {
        curves.addAll(overlay.curves(family, grid, across, own, workers));
      }
    }
    if (given.has(MARK)) {
      curves.add(
          new Plane.Curve(
              new Shade("", Shade.YELLOW), given.all(MARK).stream().map(List::of).toList()));
    }
    return curves;
  }

  /** A picture of a family, under the {@link #curves} that some options ask for. */
  public Plane over(Plane plane, MapFamily family, Options given, Workers workers)
      throws IOException {
    List<Assignment> ranges = plane.box().rounded().assignments();
    Plane drawn = plane;
    for (Plane.Curve curve : curves(family, ranges, plane.across(), given, workers)) {
      drawn = drawn.under(curve);
    }
    return drawn;
  }
}
