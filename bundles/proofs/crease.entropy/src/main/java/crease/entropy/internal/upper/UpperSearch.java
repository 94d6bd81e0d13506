package crease.entropy.internal.upper;

import crease.base.BadInputException;
import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.proof.Problem;
import crease.proof.entropy.upper.Automaton;
import crease.proof.entropy.upper.Itineraries;
import crease.proof.entropy.upper.UpperCheck;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Seeks an upper bound on the entropy of the orbits that stay in a region, in rounds. Its effort is
 * counted in the letters of the words that it tests, so it ends alike on every machine. For one
 * thread.
 */
public final class UpperSearch {
  private static final long FIRST_EFFORT = 2_000;
  private static final long MOST_EFFORT = 8_000_000;
  private static final double LEAST_WEIGHT = 1e-6;
  private static final double ROUNDING = 1e-9;
  private static final int RATE_DIGITS = 7;

  private final Problem problem;
  private final List<Interval> region;
  private List<UpperBound.Seam> seams = List.of();
  private @Nullable Itineraries orbits;
  private @Nullable ForbiddenWords words;
  private @Nullable Found best;
  private String obstacle = "the map may fold smoothly";
  private long quota = FIRST_EFFORT;
  private long spent;
  private long onWindows;

  private record Found(
      double rate,
      List<UpperBound.Seam> seams,
      List<String> letters,
      List<int[]> windows,
      List<int[]> forbidden,
      Automaton automaton) {}

  public UpperSearch(Problem problem, List<Interval> region) {
    this.problem = problem;
    this.region = List.copyOf(region);
  }

  public boolean refine() {
    if (orbits == null || words == null) {
      try {
        orbits = Itineraries.of(problem.family(), problem.box(), region, seams, Work.unlimited());
      } catch (BadInputException e) {
        obstacle = String.valueOf(e.getMessage());
        return false;
      }
      words = new ForbiddenWords(orbits);
    }
    int length = orbits.length();
    while (onWindows < quota
        && orbits.error() > ROUNDING
        && orbits.length() < UpperBound.LONGEST_WINDOW) {
      orbits.lengthen();
      onWindows += 20L * orbits.windows().size() * orbits.length();
    }
    long end = spent + quota;
    if (orbits.length() > length) {
      spent += words.review();
    }
    while (spent < end && words.rate() > 1 && !words.isFull() && words.weight() > LEAST_WEIGHT) {
      spent += words.pass(2 * quota);
    }
    quota *= 2;
    Optional<int[]> loose = orbits.looseWindow(words.automaton());
    if (loose.isEmpty() && (best == null || words.rate() < best.rate())) {
      best =
          new Found(
              words.rate(),
              seams,
              orbits.letters(),
              orbits.length() == 1 ? List.of() : orbits.windows(),
              words.words(),
              words.automaton());
    }
    return quota + spent + onWindows < MOST_EFFORT
        && (loose.isPresent()
            || (words.rate() > 1 && !words.isFull() && words.weight() > LEAST_WEIGHT));
  }

  public OptionalDouble estimate() {
    return best == null ? OptionalDouble.empty() : OptionalDouble.of(StrictMath.log(best.rate()));
  }

  public Optional<UpperBound> bound() {
    return Optional.ofNullable(best)
        .map(
            found ->
                new UpperBound(
                    Rational.of(
                        UpperCheck.leastRate(found.automaton(), Work.unlimited())
                            .round(RATE_DIGITS, RoundingMode.CEILING)),
                    found.seams(),
                    found.letters(),
                    lists(found.windows()),
                    lists(found.forbidden())));
  }

  public String obstacle() {
    return obstacle;
  }

  private static List<List<Integer>> lists(List<int[]> words) {
    return words.stream().map(word -> Arrays.stream(word).boxed().toList()).toList();
  }
}
