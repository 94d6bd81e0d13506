package crease.boundaries.internal;

import crease.model.ParameterBox;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Some conditions on a map. Each has a sign at every point, and a region that it bounds. Its curve
 * is where the sign changes with that region on one side. For one thread.
 */
interface Survey {
  /**
   * What is found at one point, by the index of each condition.
   *
   * @param positive whether its sign is
   * @param inside whether the point is in its region
   */
  record Sample(BitSet positive, BitSet inside) {}

  List<Condition> conditions();

  /** Empty where there is no map, or none that the conditions apply to. */
  Optional<Sample> at(ParameterBox point);

  /** Whether the region of a condition may reach into a small cell that has these corners. */
  default boolean mayReach(int condition, List<Sample> corners) {
    return true;
  }
}
