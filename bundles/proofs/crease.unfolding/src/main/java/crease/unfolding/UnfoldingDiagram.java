package crease.unfolding;

import crease.diagrams.OrbitDiagram;
import crease.exact.Interval;
import crease.figure.Subject;
import crease.proof.Reach;
import java.util.List;
import java.util.Optional;

/**
 * An orbit diagram, with a border collision and what is proved beside it.
 *
 * @param at holds the value of the collision, if one was found
 */
public record UnfoldingDiagram(OrbitDiagram orbits, Optional<Interval> at, List<Proved> proved)
    implements Subject {
  /**
   * What is proved on one side.
   *
   * @param period that of the stable cycle; empty for chaos
   */
  public record Proved(Reach reach, Optional<Integer> period) {}

  public UnfoldingDiagram {
    proved = List.copyOf(proved);
  }
}
