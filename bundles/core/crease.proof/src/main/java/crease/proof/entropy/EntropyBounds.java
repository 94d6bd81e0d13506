package crease.proof.entropy;

import crease.certificate.entropy.EntropyCertificate;
import crease.certificate.entropy.LowerBound;
import crease.certificate.entropy.upper.UpperBound;
import crease.exact.Interval;
import crease.exact.Logarithm;
import crease.exact.Rational;
import crease.proof.prose.Prose;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a valid certificate of entropy shows, in numbers and in words.
 *
 * @param lower rounded down; 0 if nothing better is shown
 * @param upper rounded up
 */
public record EntropyBounds(List<Interval> region, BigDecimal lower, Optional<BigDecimal> upper) {
  /** What {@code check} and a verdict call this claim. */
  public static final String CLAIM = "entropy";

  public static final String LOWER = "entropyLower";
  public static final String UPPER = "entropyUpper";
  public static final String REGION = "region";

  public static EntropyBounds of(EntropyCertificate certificate) {
    return new EntropyBounds(
        certificate.region(),
        logarithm(certificate.lower().map(LowerBound::rate).orElse(Rational.ONE)),
        certificate.upper().map(UpperBound::rate).map(Logarithm::upperBound));
  }

  /** The lower bound for a rate of at least 1. */
  public static BigDecimal logarithm(Rational rate) {
    return rate.isAbove(Rational.ONE) ? Logarithm.lowerBound(rate, 1) : BigDecimal.ZERO;
  }

  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(LOWER, lower);
    upper.ifPresent(bound -> fields.put(UPPER, bound));
    fields.put(REGION, region.stream().map(Interval::toString).toList());
    return fields;
  }

  /** Such as "0.49 <= h <= 0.51". */
  public Prose inequality() {
    return upper
        .map(bound -> Prose.of("$%s \\le h \\le %s$", lower, bound))
        .orElse(Prose.of("$h \\ge %s$", lower));
  }

  /** The sentences that follow "Let f be the map". */
  public Prose conclusion(List<String> variables) {
    List<Prose> sides =
        IntStream.range(0, region.size())
            .mapToObj(
                a ->
                    Prose.of(
                        "$%s \\le %s \\le %s$",
                        region.get(a).low(), Prose.name(variables.get(a)), region.get(a).high()))
            .toList();
    return Prose.of(
            "Let $h$ be the topological entropy of its orbits that stay in the region %s. Then %s.",
            Prose.joined(", ", sides), inequality())
        .then(Prose.text(lower.signum() > 0 ? horseshoe("such orbits") : ""))
        .then(Prose.text(upper.isPresent() ? "Orbits that leave the region are not counted." : ""));
  }

  /** What is true of every map that has a valid certificate with at least this lower rate. */
  public static Prose conclusion(Rational rate) {
    BigDecimal lower = logarithm(rate);
    return Prose.of("Then $f$ has topological entropy at least $%s$.", lower)
        .then(Prose.text(lower.signum() > 0 ? horseshoe("orbits") : ""));
  }

  private static String horseshoe(String orbits) {
    return "The lower bound holds on a compact invariant set of "
        + orbits
        + ", which meets no border. That set need not attract, so typical orbits may not be chaotic.";
  }
}
