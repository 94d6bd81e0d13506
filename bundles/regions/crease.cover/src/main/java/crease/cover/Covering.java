package crease.cover;

import crease.certificate.Certificate;
import crease.claims.Checkers;
import crease.claims.Claim;
import crease.exact.Interval;
import crease.exact.Logarithm;
import crease.exact.Rational;
import crease.model.ParameterBox;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The totals of a covering.
 *
 * @param resolution the longest side of its smallest boxes
 * @param boxes how many are proved, each by one certificate
 * @param shares the exact share of the whole box that has each fate
 * @param rate the least strength of any certificate, if there is one; for chaos that is its rate
 * @param claim the name of what is proved in the boxes
 * @param format the format of the certificates
 * @param expanding how many Lyapunov exponents meet the {@link #exponentBound} in every proved box
 * @param region the part of the box that was to be covered, unless that is all of it
 * @param periods those of the cycles, in rising order, if every proved box has one
 */
public record Covering(
    String family,
    ParameterBox whole,
    Rational resolution,
    long boxes,
    Map<Fate, Rational> shares,
    Optional<Rational> rate,
    String claim,
    String format,
    int expanding,
    Optional<Region> region,
    List<Integer> periods) {
  /** A covering by certificates of chaos. */
  public Covering(
      String family,
      ParameterBox whole,
      Rational resolution,
      long boxes,
      Map<Fate, Rational> shares,
      Optional<Rational> rate) {
    this(
        family,
        whole,
        resolution,
        boxes,
        shares,
        rate,
        Claim.CHAOS,
        Certificate.FORMAT,
        1,
        Optional.empty(),
        List.of());
  }

  public Covering {
    shares = Map.copyOf(shares);
    periods = List.copyOf(periods);
  }

  public Rational share(Fate fate) {
    return shares.getOrDefault(fate, Rational.ZERO);
  }

  /** The volume of the whole box, in the parameters that have a range. */
  public Rational totalVolume() {
    return whole.ranged().stream()
        .map(whole::range)
        .map(Interval::width)
        .reduce(Rational.ONE, Rational::times);
  }

  public Rational provedVolume() {
    return totalVolume().times(share(Fate.PROVED));
  }

  /**
   * A lower bound on the Lyapunov exponent that holds in every proved box, if the claim is chaos.
   */
  public Optional<BigDecimal> exponentBound() {
    return rate.filter(least -> Checkers.CHAOS_FORMATS.contains(format))
        .map(least -> Logarithm.lowerBound(least, 1));
  }

  /** Whether the claim is proved of every map in the whole box. */
  public boolean isWhole() {
    return share(Fate.PROVED).equals(Rational.ONE);
  }

  /** The share of the whole box that is neither proved nor outside the region. */
  public Rational unprovedShare() {
    return Rational.ONE.minus(share(Fate.PROVED)).minus(share(Fate.OUTSIDE));
  }

  /** Whether there is a region, and the claim is proved of every map in it. */
  public boolean isWholeRegion() {
    return region.isPresent() && boxes > 0 && unprovedShare().signum() == 0;
  }
}
