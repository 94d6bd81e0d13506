package crease.checker.internal;

import crease.certificate.Judgement;
import crease.claims.Finding;
import crease.exact.Logarithm;
import crease.exact.Rational;
import crease.proof.Theorem;
import java.util.List;
import java.util.Optional;

/** The wording of what a valid certificate of chaos proves, in any format. */
final class Conclusions {
  private static final String TRAPPED =
      "a compact set X that f maps into its interior, so X holds an attractor. ";

  private Conclusions() {}

  /** What follows the sentences that say which maps f may be, for one certificate. */
  static String ofOne(Rational rate, boolean complete, List<String> variables, boolean rescaled) {
    return " Within the certificate's cells%s there is %s"
            .formatted(rescaled ? ", rescaled to its parameters," : "", TRAPPED)
        + Theorem.orbits(variables, "ln(" + rate + ")", complete);
  }

  /** The same for all that have at least a rate. */
  static String ofMany(Rational rate, boolean complete, List<String> variables) {
    return "There is "
        + TRAPPED
        + Theorem.orbits(variables, Logarithm.lowerBound(rate, 1).toPlainString(), complete);
  }

  static Optional<Finding.Shortfall> shortfall(Judgement judgement) {
    return judgement instanceof Judgement.Exponent exponent
        ? Optional.of(
            new Finding.Shortfall(
                "exponent",
                Theorem.NO_SENSITIVITY + " Condition 5 is not shown: " + exponent.cause() + "."))
        : Optional.empty();
  }
}
