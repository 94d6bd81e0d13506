package crease.unfolding.internal;

import crease.base.BadInputException;
import crease.exact.Rational;
import crease.proof.FamilyCheck;
import crease.proof.Problem;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;

/** What a {@link Chain} proves of each box. Immutable. */
sealed interface BoxGoal permits ChaosGoal, CycleGoal {
  /** How an attempt on one box ended. */
  sealed interface Outcome {}

  /**
   * It is proved.
   *
   * @param certificate one line, without its line feed
   * @param next the same goal, with what this box has taught of where to look
   */
  record Proved(String certificate, Optional<BigDecimal> exponentBound, BoxGoal next)
      implements Outcome {}

  record Failed(String reason) implements Outcome {}

  /**
   * Many threads may call it.
   *
   * @throws BadInputException if the family has no maps there
   */
  Outcome prove(Problem problem);

  /** The same, where a lack of maps is a failure. */
  default Outcome attempt(Supplier<Problem> problem) {
    try {
      return prove(problem.get());
    } catch (BadInputException noMaps) {
      return new Failed(FamilyCheck.firstLine(noMaps));
    }
  }

  /** The claim. */
  String verdict();

  /** That of the cycle, if it is about one. */
  Optional<Integer> period();

  /** Unless the user says otherwise, a box is not halved below this share of its distance. */
  Rational resolution();

  /** Below this share of its distance, an ordinary box does better than a magnified one. */
  Rational narrowestMagnified();

  /** Unless the user says otherwise, so many boxes are tried on one side. */
  int budget();
}
