package crease.proof.entropy.upper;

import crease.exact.interval.Range;
import java.util.ArrayList;
import java.util.List;

/**
 * What is known of one step of some orbits, in the coordinates of the {@link Cube}.
 *
 * @param box holds the point
 * @param conditions functions that are at least 0 there: two faces of the box for each variable,
 *     and then the tests
 * @param next the next point, without the parameters
 */
record Step(List<Range> box, List<Linear> conditions, List<Linear> next) {
  static Step of(List<Range> box, List<Linear> tests, List<Linear> next) {
    int coordinates = next.get(0).slopes().length;
    List<Linear> conditions = new ArrayList<>();
    for (int a = 0; a < box.size(); a++) {
      conditions.add(Linear.along(a, 1, -box.get(a).low(), coordinates));
      conditions.add(Linear.along(a, -1, box.get(a).high(), coordinates));
    }
    conditions.addAll(tests);
    return new Step(box, conditions, next);
  }

  /** The same step, for those orbits that are in a smaller box. */
  Step within(List<Range> smaller) {
    return of(smaller, conditions.subList(2 * box.size(), conditions.size()), next);
  }

  /** The number of coordinates, with those of the parameters. */
  int coordinates() {
    return next.get(0).slopes().length;
  }

  /** As the {@link #error}, but with how far the borders may be from flat. */
  double roughness() {
    double roughness = error();
    for (Linear condition : conditions) {
      double size = condition.error() + Double.MIN_NORMAL;
      for (double slope : condition.slopes()) {
        size += Math.abs(slope);
      }
      roughness = Math.max(roughness, condition.error() / size);
    }
    return roughness;
  }

  /** About how far the next point may be from its linear part. */
  double error() {
    double error = 0;
    for (Linear coordinate : next) {
      error = Math.max(error, coordinate.error());
    }
    return error;
  }
}
