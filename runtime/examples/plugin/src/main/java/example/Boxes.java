package example;

import crease.base.BadInputException;
import crease.model.PiecewiseMap;
import crease.orbits.Attractors;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.Tail;
import crease.orbits.Window;
import java.util.List;

/** Points of an attractor, and the rectangle that holds them. */
record Boxes(List<Position> points, Window whole) {
  static Boxes of(PiecewiseMap exact, int count) {
    RoundedMap map = RoundedMap.fitted(exact);
    Tail tail =
        Attractors.of(map, List.of(), Attractors.Effort.THOROUGH)
            .next()
            .flatMap(orbit -> Tail.of(orbit, count))
            .orElseThrow(() -> new BadInputException("no attractor was found; try other values"));
    return new Boxes(
        map.frame().own(tail.points()), map.frame().own(Window.around(tail.points(), 0.01)));
  }

  /** The lower left corners of the boxes that hold a point, after so many halvings of each side. */
  List<Position> at(int level) {
    double n = 1 << level;
    return points.stream()
        .map(
            z ->
                whole.at(
                    Math.floor(n * (z.x() - whole.left()) / whole.width()) / n,
                    Math.floor(n * (z.y() - whole.bottom()) / whole.height()) / n))
        .distinct()
        .toList();
  }
}
