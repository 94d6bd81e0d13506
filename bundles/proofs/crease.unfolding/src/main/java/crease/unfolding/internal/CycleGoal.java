package crease.unfolding.internal;

import crease.certificate.stable.StableJson;
import crease.exact.Rational;
import crease.proof.Problem;
import crease.proof.stable.StableCheck;
import crease.stable.StableSearch;
import java.util.List;
import java.util.Optional;

/**
 * A stable cycle, which is followed from box to box.
 *
 * @param points where it was last seen, magnified
 */
record CycleGoal(HalfLine side, List<double[]> points) implements BoxGoal {
  @Override
  public Outcome prove(Problem problem) {
    boolean magnified = problem.collision().isPresent();
    Rational distance = side.middle(problem);
    List<double[]> guess =
        points.stream().map(point -> magnified ? point : side.own(point, distance)).toList();
    StableSearch.Outcome outcome =
        StableSearch.prove(problem, guess, side.line().units(side.value(distance)));
    if (!(outcome instanceof StableSearch.Found found)) {
      return new Failed(((StableSearch.NotFound) outcome).reason());
    }
    List<double[]> centres =
        found.points().stream()
            .map(centre -> magnified ? centre : side.magnified(centre, distance))
            .toList();
    return new Proved(
        StableJson.line(found.certificate()).strip(),
        Optional.empty(),
        new CycleGoal(side, centres));
  }

  @Override
  public String verdict() {
    return StableCheck.CLAIM;
  }

  @Override
  public Optional<Integer> period() {
    return Optional.of(points.size());
  }

  @Override
  public Rational resolution() {
    return Rational.of(1, 1000);
  }

  @Override
  public Rational narrowestMagnified() {
    return Rational.ZERO;
  }

  @Override
  public int budget() {
    return 1000;
  }
}
