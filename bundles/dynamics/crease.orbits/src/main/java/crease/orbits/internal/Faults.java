package crease.orbits.internal;

import crease.model.formula.PlainEvaluator;
import crease.model.formula.Term;
import crease.orbits.Estimates;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Says why a term has no value. */
final class Faults {
  private Faults() {}

  /**
   * A phrase such as "sqrt(x) is the root of -0.2"; empty if an operand has overflowed.
   *
   * @param term the innermost one that was undefined in the evaluator's last step
   */
  static Optional<String> describe(Term term, PlainEvaluator evaluator) {
    double[] operands = term.operands().stream().mapToDouble(evaluator::value).toArray();
    if (!Arrays.stream(operands).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    List<String> shown = Arrays.stream(operands).mapToObj(Estimates::shown).toList();
    return Optional.of(
        term.text()
            + switch (term.operation()) {
              case UNDEFINED -> "";
              case SQRT -> " takes the root of " + shown.get(0);
              case LOG -> " takes the logarithm of " + shown.get(0);
              case DIVIDE, MOD -> " divides by zero";
              case POWER -> " raises " + shown.get(0) + " to the power " + shown.get(1);
              default -> " has no value";
            });
  }
}
