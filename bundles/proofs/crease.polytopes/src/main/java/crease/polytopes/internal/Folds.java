package crease.polytopes.internal;

import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Looks for a smooth fold on an attractor: a place where a few steps turn the direction that grows
 * through the vector 0, and not by a jump as a border does. No cones can hold there. What it finds
 * is an estimate, and only ends a search.
 */
final class Folds {
  /** The direction that grows is taken to have settled after so many steps. */
  private static final int SETTLING = 50;

  /** The deepest dip in its length is sought among runs of at most so many steps. */
  private static final int LONGEST_DIP = 30;

  /** A dip is followed for so many further steps. */
  private static final int AFTERWARDS = 3;

  /** A fold counts as on the attractor if it is this near to the orbit. */
  private static final double REACH = 0.004;

  /**
   * At a fold, a unit vector has shrunk to this. Across a border, it jumps by more than that share.
   */
  private static final double VANISHING = 0.03;

  private static final double JUMP = 0.01;

  /** So many of the deepest dips are looked at. */
  private static final int DIPS = 8;

  private static final int HALVINGS = 30;

  private final CubeMap map;
  private final double[] point;
  private final double[] direction;
  private final int steps;

  private Folds(CubeMap map, double[] point, double[] direction, int steps) {
    this.map = map;
    this.point = point;
    this.direction = direction;
    this.steps = steps;
  }

  /**
   * Whether there seems to be one, where the direction that grows shrinks most on an orbit.
   *
   * @param derivatives those at the orbit's points come first; further columns are ignored
   */
  static boolean isSeen(CubeMap map, List<double[]> orbit, List<double[][]> derivatives) {
    double[][] directions = new double[orbit.size()][];
    double[] growth = new double[orbit.size() + 1];
    double[] vector = Matrices.generic(orbit.get(0).length)[0];
    List<Dip> dips = new ArrayList<>();
    for (int k = 0; k < directions.length; k++) {
      directions[k] = Matrices.scaled(vector, 1 / length(vector));
      vector = Matrices.apply(derivatives.get(k), directions[k]);
      growth[k + 1] = growth[k] + StrictMath.log(length(vector));
    }
    for (int from = SETTLING; from + LONGEST_DIP < growth.length; from++) {
      int end = from;
      for (int to = from + 1; to <= from + LONGEST_DIP; to++) {
        end = growth[to] < growth[end] ? to : end;
      }
      if (end > from && growth[from] >= growth[from - 1]) {
        dips.add(new Dip(from, end - from, growth[from] - growth[end]));
      }
    }
    return dips.stream()
        .sorted(Comparator.comparingDouble(dip -> -dip.depth()))
        .limit(DIPS)
        .anyMatch(
            dip ->
                new Folds(
                        map,
                        orbit.get(dip.from()),
                        directions[dip.from()],
                        dip.steps() + AFTERWARDS)
                    .isNear());
  }

  /** Some steps in which the logarithm of the length falls. */
  private record Dip(int from, int steps, double depth) {}

  private boolean isNear() {
    double[] own = image(0);
    for (int k = HALVINGS; k >= 0; k--) {
      for (double far : new double[] {Math.scalb(REACH, -k), Math.scalb(-REACH, -k)}) {
        if (Matrices.dot(own, image(far)) < 0) {
          return turnsSmoothly(own, far);
        }
      }
    }
    return false;
  }

  private boolean turnsSmoothly(double[] own, double far) {
    double kept = 0;
    double turned = far;
    for (int k = 0; k < HALVINGS; k++) {
      double middle = (kept + turned) / 2;
      if (Matrices.dot(own, image(middle)) < 0) {
        turned = middle;
      } else {
        kept = middle;
      }
    }
    return length(image(kept)) < VANISHING
        && length(Matrices.plus(image(kept), -1, image(turned))) < JUMP * length(own);
  }

  /** What becomes of the direction, from a point so far along it; 0 if that has no orbit. */
  private double[] image(double along) {
    double[] moving = Matrices.plus(point, along, direction);
    double[] vector = direction;
    for (int k = 0; k < steps; k++) {
      Optional<double[][]> derivative = map.step(moving);
      if (derivative.isEmpty()) {
        return new double[point.length];
      }
      vector = Matrices.apply(derivative.get(), vector);
    }
    return vector;
  }

  private static double length(double[] vector) {
    return Math.sqrt(Matrices.dot(vector, vector)) + Double.MIN_NORMAL;
  }
}
