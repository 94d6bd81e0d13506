package crease.entropy.internal.upper;

import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.polytope.Work;
import crease.exact.Rational;
import crease.proof.entropy.upper.Automaton;
import crease.proof.entropy.upper.UpperCheck;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/**
 * The parts of an {@link UpperBound}, before its rate is worked out.
 *
 * @param rate an estimate
 */
record Evidence(
    double rate,
    List<UpperBound.Seam> seams,
    List<String> letters,
    List<int[]> windows,
    List<int[]> forbidden,
    Automaton automaton) {
  private static final int RATE_DIGITS = 7;

  UpperBound bound() {
    Rational least = UpperCheck.leastRate(automaton, Work.unlimited());
    return new UpperBound(
        Rational.of(least.round(RATE_DIGITS, RoundingMode.CEILING)),
        seams,
        letters,
        lists(windows),
        lists(forbidden));
  }

  private static List<List<Integer>> lists(List<int[]> words) {
    return words.stream().map(word -> Arrays.stream(word).boxed().toList()).toList();
  }
}
