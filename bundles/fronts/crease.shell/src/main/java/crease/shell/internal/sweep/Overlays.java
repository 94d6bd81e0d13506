package crease.shell.internal.sweep;

import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Workers;
import crease.exact.Point;
import crease.figure.Plane;
import crease.figure.Shade;
import crease.manifolds.Corners;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.shell.internal.cli.Arguments;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that draw over the picture of a sweep. */
final class Overlays {
  // The curve has a vertex for each line of the grid, within these bounds.
  private static final int LEAST_LINES = 61;
  private static final int MOST_LINES = 401;

  @Option(
      names = "--corners",
      paramLabel = "NAME",
      description = "Draws the curve of homoclinic corners, solving for this swept parameter.")
  private @Nullable String solved;

  @Option(
      names = "--saddle",
      paramLabel = "WORD",
      description = "The saddle of --corners; the fixed point of the first piece unless given.")
  private @Nullable String saddle;

  @Option(
      names = "--mark",
      paramLabel = "X,Y",
      description = "Draws a dot, with X across and Y up; may be repeated.")
  private List<String> marks = new ArrayList<>();

  boolean isGiven() {
    return solved != null || saddle != null || !marks.isEmpty();
  }

  /**
   * What was asked for, on the plane of a grid.
   *
   * @param across the swept parameter that runs from left to right
   */
  List<Plane.Curve> curves(MapFamily family, List<Assignment> grid, String across, Workers workers)
      throws IOException {
    List<String> swept =
        grid.stream().filter(one -> !one.range().isPoint()).map(Assignment::name).toList();
    if (isGiven() && swept.size() != 2) {
      throw new BadInputException("--corners and --mark draw on a plane; sweep two parameters");
    }
    List<List<Point>> dots =
        marks.stream().map(mark -> List.of(Arguments.point("--mark", mark))).toList();
    List<Plane.Curve> curves = new ArrayList<>();
    if (solved != null) {
      if (!swept.contains(solved)) {
        throw Names.unknown("swept parameter", solved, swept);
      }
      List<Assignment> lines = grid.stream().map(this::searched).toList();
      curves.add(
          Corners.of(family, lines, Optional.ofNullable(saddle), workers)
              .curve(Corners.Kind.INNER, across, Shade.VERMILION));
    } else if (saddle != null) {
      throw new BadInputException("--saddle goes with the curve of corners; add --corners NAME");
    }
    if (!dots.isEmpty()) {
      curves.add(new Plane.Curve(new Shade("", Shade.YELLOW), dots));
    }
    return curves;
  }

  private Assignment searched(Assignment axis) {
    int lines = Math.max(LEAST_LINES, Math.min(MOST_LINES, axis.count().orElse(0)));
    boolean stepped = !axis.range().isPoint() && !axis.name().equals(solved);
    return new Assignment(
        axis.name(), axis.range(), stepped ? OptionalInt.of(lines) : OptionalInt.empty());
  }
}
