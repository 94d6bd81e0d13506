package crease.proof;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * How far one method got.
 *
 * @param method the name of the trapping strategy
 * @param reason why it stopped; empty for a proof
 * @param region the last region that it offered, which is checked only if the verdict is chaos or
 *     there is an exponent
 * @param exponentOnly the proved bound on the exponent, if sensitive dependence alone is missing
 */
public record Attempt(
    String method,
    Verdict verdict,
    Optional<String> reason,
    Optional<Region> region,
    Findings findings,
    Optional<BigDecimal> exponentOnly) {
  /** An attempt that proved chaos, or nothing. */
  public Attempt(
      String method,
      Verdict verdict,
      Optional<String> reason,
      Optional<Region> region,
      Findings findings) {
    this(method, verdict, reason, region, findings, Optional.empty());
  }
}
