package crease.plane.internal;

import crease.claims.Claim;
import crease.cover.CoveringTable;
import crease.cover.Part;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.figure.Plane;
import crease.figure.Shade;
import crease.model.ParameterBox;
import crease.workbench.Exhibit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a run of {@code cover} on a slice has proved so far.
 *
 * @param command the words that start it
 */
record Boxes(ParameterSlice slice, List<String> command, List<Part> proved) {
  /** The height of a plane that has one parameter. */
  static final Interval STRIP = new Interval(Rational.ZERO, Rational.ONE);

  private static final Shade PROVED = new Shade("box of maps, all proved chaotic", 0x0B3C8C);

  Boxes plus(List<Part> more) {
    return new Boxes(slice, command, Stream.concat(proved.stream(), more.stream()).toList());
  }

  /** Draws the boxes that are in the viewport over a picture of the same parameter plane. */
  Plane over(Plane plane, Viewport viewport) {
    List<List<Point>> outlines =
        proved.stream().flatMap(part -> outline(part.box(), viewport).stream()).toList();
    return outlines.isEmpty() ? plane : plane.under(new Plane.Curve(PROVED, outlines, true));
  }

  /** The share that is proved is rounded down. */
  String summary() {
    Rational share =
        proved.stream()
            .map(part -> area(part.box()))
            .reduce(Rational.ZERO, Rational::plus)
            .over(area(slice.box()));
    return BoxTable.summary(share, proved.size());
  }

  Exhibit exhibit(Exhibit.Figure figure) {
    return new Exhibit(
        "covering",
        command,
        Optional.of(figure),
        Optional.of(
            BoxTable.of(
                new CoveringTable(
                    slice.box(),
                    List.of(Claim.CHAOS),
                    (claim, action) -> proved.forEach(action)))));
  }

  private Rational area(ParameterBox box) {
    return slice.viewport().names().stream()
        .map(name -> box.range(name).width())
        .reduce(Rational.ONE, Rational::times);
  }

  private static Optional<List<Point>> outline(ParameterBox box, Viewport viewport) {
    Function<AxisRange, Optional<Interval>> inSight = side -> side.clip(box.range(side.name()));
    Optional<Interval> up = viewport.up().map(inSight).orElse(Optional.of(STRIP));
    return inSight.apply(viewport.across()).flatMap(x -> up.map(y -> corners(x, y)));
  }

  private static List<Point> corners(Interval x, Interval y) {
    return List.of(
        Point.of(x.low(), y.low()),
        Point.of(x.high(), y.low()),
        Point.of(x.high(), y.high()),
        Point.of(x.low(), y.high()));
  }
}
