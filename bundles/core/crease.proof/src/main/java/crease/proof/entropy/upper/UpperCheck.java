package crease.proof.entropy.upper;

import crease.base.BadInputException;
import crease.certificate.FormatException;
import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.exact.interval.Range;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides the five conditions of an {@link UpperBound}, for each map of a box.
 *
 * <ol>
 *   <li>The letters hold all the points of the region.
 *   <li>The windows are all the words of their length that orbits may take.
 *   <li>No orbit takes a forbidden word.
 *   <li>The words that avoid those grow no faster than the rate.
 *   <li>The orbits that take the same letters add no entropy.
 * </ol>
 *
 * <p>Then the orbits that stay in the region have entropy at most ln(rate), in Bowen's sense.
 */
public final class UpperCheck {
  /** How near to an eigenvector the weights of the states are brought. */
  private static final double TOLERANCE = 1e-7;

  private final UpperBound bound;
  private final Itineraries orbits;
  private final List<int[]> forbidden;
  private final Automaton automaton;
  private final Work work;

  private UpperCheck(UpperBound bound, Itineraries orbits, Work work) {
    this.bound = bound;
    this.orbits = orbits;
    this.forbidden = bound.forbidden().stream().map(UpperCheck::array).toList();
    this.automaton = Automaton.avoiding(forbidden, bound.letters().size(), work);
    this.work = work;
  }

  /**
   * The first condition that fails; empty if the bound is proved for the maps of a box.
   *
   * @throws FormatException if the work runs out
   */
  public static Optional<String> fault(
      UpperBound bound, List<Interval> region, MapFamily family, ParameterBox box, Work work) {
    try {
      UpperCheck check =
          new UpperCheck(bound, Itineraries.of(family, box, region, bound.seams(), work), work);
      return check
          .letters()
          .or(check::windows)
          .or(check::forbidden)
          .or(check::rate)
          .or(check::pinching);
    } catch (BadInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** The least rate that passes for an automaton. */
  public static Rational leastRate(Automaton automaton, Work work) {
    return Range.exactly(automaton.growth(new Eigenvectors(automaton, TOLERANCE, work).right()));
  }

  private Optional<String> letters() {
    return bound.letters().equals(orbits.letters())
        ? Optional.empty()
        : Optional.of("the letters are not the pieces that the map has in the region");
  }

  private Optional<String> windows() {
    if (bound.windows().isEmpty()) {
      return Optional.empty();
    }
    while (orbits.length() < bound.windows().get(0).size()) {
      orbits.lengthen();
    }
    Set<List<Integer>> listed = new HashSet<>(bound.windows());
    return orbits.windows().stream()
        .map(word -> Arrays.stream(word).boxed().toList())
        .filter(word -> !listed.contains(word))
        .findFirst()
        .map(word -> "the window " + word + " is missing");
  }

  private Optional<String> forbidden() {
    return IntStream.range(0, forbidden.size())
        .filter(index -> !orbits.forbid(forbidden.get(index)))
        .mapToObj(index -> "an orbit may take the forbidden word " + index)
        .findFirst();
  }

  private Optional<String> rate() {
    return leastRate(automaton, work).isAbove(bound.rate())
        ? Optional.of("the words that are not forbidden may grow faster than the rate")
        : Optional.empty();
  }

  private Optional<String> pinching() {
    return orbits
        .looseWindow(automaton)
        .map(Arrays::toString)
        .map(word -> "the orbits that take the window " + word + " are not seen to draw together");
  }

  private static int[] array(List<Integer> word) {
    return word.stream().mapToInt(Integer::intValue).toArray();
  }
}
