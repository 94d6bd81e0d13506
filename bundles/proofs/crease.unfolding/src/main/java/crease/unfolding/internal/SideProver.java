package crease.unfolding.internal;

import crease.base.Workers;
import crease.certificate.polytope.SimilarityKey;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.proof.Problem;
import crease.proof.Reach;
import crease.proof.smooth.Similarity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Decides from orbits what to try on one side of a collision, and proves as much as it can. */
record SideProver(BoxProver prover, Chain.Limits limits, Workers workers) {
  /** No more attractors than this are tried. */
  private static final int MOST_TRIED = 4;

  SideVerdict prove(ParameterLine line, CollisionSite site, boolean above) {
    HalfLine half = new HalfLine(line, site.collision().from(above));
    if (site.standing() == CollisionSite.Standing.ESTIMATED) {
      return new SideVerdict.Undecided("the collision is only estimated", List.of());
    }
    if (Similarity.obstacle(line.family(), line.box(), half.collision(), Work.unlimited())
        .isEmpty()) {
      Rational distance = half.length().signum() > 0 ? half.length() : line.range().width();
      return firstProved(
          half, SeenAttractor.at(half, distance), goal -> byScaling(half, goal, distance));
    }
    return half.length().signum() > 0
        ? firstProved(
            half, SeenAttractor.near(half), goal -> Chain.prove(half, goal, limits, workers))
        : new SideVerdict.Undecided("the range ends at the collision", List.of());
  }

  /** That of the first goal that is proved, or else the first failure. */
  private SideVerdict firstProved(
      HalfLine half, List<SeenAttractor> seen, Function<BoxGoal, SideVerdict> prove) {
    List<SideVerdict> failures = new ArrayList<>();
    for (SeenAttractor one :
        seen.stream().filter(SeenAttractor::local).limit(MOST_TRIED).toList()) {
      for (BoxGoal goal : goals(half, one)) {
        SideVerdict side = prove.apply(goal);
        if (side instanceof SideVerdict.Proved) {
          return side.seeing(
              seen.stream().filter(other -> !other.name().equals(one.name())).toList());
        }
        failures.add(side);
      }
    }
    return failures.isEmpty()
        ? new SideVerdict.Undecided(
            "all the orbits that were tried leave the collision's neighbourhood", seen)
        : failures.get(0).seeing(seen);
  }

  /** An orbit that has not settled may be on its slow way to a short cycle. */
  private List<BoxGoal> goals(HalfLine half, SeenAttractor seen) {
    return switch (seen.kind()) {
      case CHAOS -> List.of(new ChaosGoal(half, prover, seen.points().get(0)));
      case CYCLE -> List.of(new CycleGoal(half, seen.points()));
      case OTHER ->
          List.of(
              new CycleGoal(half, seen.points().subList(0, 1)), new CycleGoal(half, seen.points()));
    };
  }

  /** Where the maps differ only in scale, one of them stands for all. */
  private static SideVerdict byScaling(HalfLine half, BoxGoal goal, Rational distance) {
    Rational value = half.value(distance);
    BoxGoal.Outcome outcome =
        goal.attempt(() -> Problem.of(half.line().family(), half.line().over(Interval.of(value))));
    if (!(outcome instanceof BoxGoal.Proved one)) {
      return new SideVerdict.Undecided(
          "no proof was found: " + ((BoxGoal.Failed) outcome).reason(), List.of());
    }
    String certificate = SimilarityKey.add(one.certificate(), half.collision()).strip();
    return new SideVerdict.Proved(
        new Reach(half.collision(), value, true),
        goal,
        List.of(new BoxGoal.Proved(certificate, one.exponentBound(), goal)),
        new SideVerdict.Stop("range", "the maps differ only in scale"),
        List.of());
  }
}
