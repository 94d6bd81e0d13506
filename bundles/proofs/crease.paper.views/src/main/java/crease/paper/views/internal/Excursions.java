package crease.paper.views.internal;

import crease.exact.ConvexPolygon;
import crease.exact.Point;
import crease.induced.Corner;
import crease.induced.Omega;
import crease.model.NormalForm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The polygons through which orbits pass between leaving Omega and returning to it. */
record Excursions(Omega omega) {
  /** The outline of Psi_L, which holds their steps on the left. */
  List<Point> left() {
    return between(corner -> orbit(corner, 0, corner.p()).toList());
  }

  /** The outline of Psi_R, which holds their steps on the right. */
  List<Point> right() {
    return between(
        corner ->
            Stream.concat(
                    orbit(corner, corner.p(), corner.p() + corner.q()),
                    Stream.of(corner.crossing()))
                .toList());
  }

  /** Delta, where they first land on the right. */
  ConvexPolygon landing() {
    return ConvexPolygon.hull(
        between(corner -> orbit(corner, corner.p(), corner.p() + 1).toList()));
  }

  /** The parts of Delta by the number of steps on the right, less those with no area. */
  List<ExitTimeBand> landingBySteps() {
    return ExitTimeBand.upTo(omega.qMax(), NormalForm.RIGHT, omega.map().form().right(), landing())
        .stream()
        .filter(band -> band.region().hasArea())
        .toList();
  }

  /**
   * The outline that follows a stretch of the orbit of S, and returns along the same stretch of the
   * orbit of T.
   */
  private List<Point> between(Function<Corner, List<Point>> stretch) {
    List<Point> back = new ArrayList<>(stretch.apply(omega.t()));
    Collections.reverse(back);
    return Stream.concat(stretch.apply(omega.s()).stream(), back.stream()).toList();
  }

  private Stream<Point> orbit(Corner corner, int first, int last) {
    return Stream.iterate(corner.point(), omega.map()::f).limit(last + 1L).skip(first);
  }
}
