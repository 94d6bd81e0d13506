package crease.checker.internal;

import crease.certificate.Judgement;
import crease.claims.Finding;
import crease.exact.Logarithm;
import crease.exact.Rational;
import crease.proof.Theorem;
import crease.proof.prose.Prose;
import java.util.List;
import java.util.Optional;

/** The wording of what a valid certificate of chaos proves, in any format. */
final class Conclusions {
  private Conclusions() {}

  /** What follows the sentences that say which maps f may be, for one certificate. */
  static Prose ofOne(Rational rate, boolean complete, List<String> variables, boolean rescaled) {
    Prose bound =
        Prose.either(
            Prose.math("\\ln(%s)", rate),
            () -> Prose.math("\\ln(%s) \\ge %s", rate, Logarithm.lowerBound(rate, 1)));
    return Prose.of(
            "Within the certificate's cells%s there is %s",
            rescaled ? ", rescaled to its parameters," : "", Theorem.trap(""))
        .then(Theorem.orbits(variables, bound, complete));
  }

  /** The same for all that have at least a rate. */
  static Prose ofMany(Rational rate, boolean complete, List<String> variables) {
    return Prose.of("There is %s", Theorem.trap(""))
        .then(Theorem.orbits(variables, Prose.of("%s", Logarithm.lowerBound(rate, 1)), complete));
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
