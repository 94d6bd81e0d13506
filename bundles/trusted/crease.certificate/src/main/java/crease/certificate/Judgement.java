package crease.certificate;

import org.osgi.annotation.versioning.ProviderType;

/** What a certificate proves of its pieces. */
@ProviderType
public sealed interface Judgement {
  /** One of conditions 1 to 4 fails, and nothing is proved. */
  record Invalid(Flaw flaw) implements Judgement {}

  /**
   * Conditions 1 to 4 hold, so orbits are trapped and have a positive exponent. Condition 5 was not
   * shown, and they may all tend to one point.
   *
   * @param cause a clause that says why it was not
   */
  record Exponent(String cause) implements Judgement {}

  /**
   * All five conditions hold, so there is sensitive dependence as well.
   *
   * @param ground a sentence that says how condition 5 is met
   */
  record Chaos(String ground) implements Judgement {}
}
