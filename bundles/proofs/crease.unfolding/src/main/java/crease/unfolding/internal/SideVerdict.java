package crease.unfolding.internal;

import crease.proof.Reach;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What was found on one side of a collision. */
sealed interface SideVerdict {
  /** The attractors that orbits showed there, besides the one that a verdict is about. */
  List<SeenAttractor> seen();

  SideVerdict seeing(List<SeenAttractor> others);

  /**
   * Why a verdict goes no further.
   *
   * @param kind one word for scripts
   * @param reason a phrase
   */
  record Stop(String kind, String reason) {}

  /**
   * A goal holds from the collision on.
   *
   * @param links the proofs, from the collision outwards
   */
  record Proved(
      Reach reach, BoxGoal goal, List<BoxGoal.Proved> links, Stop stop, List<SeenAttractor> seen)
      implements SideVerdict {
    @Override
    public SideVerdict seeing(List<SeenAttractor> others) {
      return new Proved(reach, goal, links, stop, others);
    }

    /** The least of the links'. */
    Optional<BigDecimal> exponentBound() {
      return links.stream()
          .flatMap(link -> link.exponentBound().stream())
          .min(Comparator.naturalOrder());
    }
  }

  /** Nothing is proved, for a reason that is a phrase. */
  record Undecided(String reason, List<SeenAttractor> seen) implements SideVerdict {
    @Override
    public SideVerdict seeing(List<SeenAttractor> others) {
      return new Undecided(reason, others);
    }
  }
}
