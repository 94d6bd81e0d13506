package crease.polytopes.internal;

import crease.base.BadInputException;
import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import crease.orbits.Matrices;
import crease.orbits.NumericMap;
import crease.proof.Problem;
import java.util.Arrays;

/**
 * One of a problem's maps in doubles. Beside a collision, its points are magnified by their map's
 * distance from that, so the attractors of all the maps have about one size.
 */
final class Lens {
  /** Maps that are nearer to a collision than this share of the farthest are not sampled. */
  private static final Rational NEAREST = Rational.of(1, 1000);

  private final NumericMap map;
  private final double[] centre;
  private final double distance;

  /** The map at a point of the {@link #sampled} box. */
  Lens(Problem problem, ParameterBox point) {
    this.map = NumericMap.of(problem.family(), point);
    this.centre =
        problem
            .collision()
            .map(one -> one.point().stream().mapToDouble(z -> z.middle().toDouble()).toArray())
            .orElseGet(() -> new double[map.dimension()]);
    this.distance =
        problem
            .collision()
            .map(one -> point.value(one.parameter()).minus(one.at().middle()).abs().toDouble())
            .orElse(1.0);
  }

  /**
   * The parameters at which a problem's orbits are followed.
   *
   * @throws BadInputException if the box has no map beside the problem's collision
   */
  static ParameterBox sampled(Problem problem) {
    ParameterBox box = problem.representativeBox();
    return problem
        .collision()
        .map(one -> box.with(one.parameter(), sampled(one, box.range(one.parameter()))))
        .orElse(box);
  }

  private static Interval sampled(Collision collision, Interval range) {
    Interval distances =
        collision
            .distances(range)
            .orElseThrow(
                () -> new BadInputException("the range does not reach beyond the collision"));
    Rational near = distances.low().max(distances.high().times(NEAREST));
    Rational at = collision.at().middle();
    return collision.above()
        ? new Interval(at.plus(near), at.plus(distances.high()))
        : new Interval(at.minus(distances.high()), at.minus(near));
  }

  NumericMap map() {
    return map;
  }

  /** A point that is given in the map's own coordinates. */
  double[] magnified(double[] point) {
    return Matrices.scaled(Matrices.plus(point, -1, centre), 1 / distance);
  }

  /** The inverse of {@link #magnified}. */
  double[] shrunk(double[] point) {
    return Matrices.plus(centre, distance, Arrays.copyOf(point, centre.length));
  }
}
