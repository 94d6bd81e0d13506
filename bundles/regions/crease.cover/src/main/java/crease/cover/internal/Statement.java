package crease.cover.internal;

import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.analysis.Text;
import crease.claims.Checkers;
import crease.claims.Claim;
import crease.cover.Covering;
import crease.cover.Fate;
import crease.cover.Region;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.proof.Hypothesis;
import crease.proof.Theorem;
import crease.proof.prose.Prose;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the covering for one claim shows, in words. What is proved is rounded down, and what is left
 * of a region is rounded up.
 *
 * @param inAtlas whether it stands beside another, so that even chaos has to be named
 */
record Statement(Covering covering, MapFamily family, Checkers checkers, boolean inAtlas) {
  static final int DIGITS = 6;

  /** Whether all that was asked for is proved. */
  boolean isComplete() {
    return covering.isWhole() || covering.isWholeRegion();
  }

  private boolean isChaos() {
    return covering.claim().equals(Claim.CHAOS);
  }

  String heading() {
    String proved = isChaos() && !inAtlas ? "proved" : "proved " + covering.claim();

    if (covering.isWholeRegion()) {
      return "%s: the whole region, in %s".formatted(proved, boxes());
    }
    if (covering.region().isPresent()) {
      return "%s: %s, which leave a volume of at most %s of the region unproved"
          .formatted(proved, boxes(), unprovedVolume(DIGITS).toPlainString());
    }
    return "%s: %s, a volume of %s out of %s, in %s"
        .formatted(
            proved,
            covering.isWhole() ? "the whole box" : percent(covering.share(Fate.PROVED)),
            decimal(covering.provedVolume(), DIGITS),
            decimal(covering.totalVolume(), DIGITS),
            boxes());
  }

  private String boxes() {
    return covering.boxes() + (covering.boxes() == 1 ? " box" : " boxes");
  }

  /** An upper bound on the volume that was asked for and is not proved. */
  BigDecimal unprovedVolume(int digits) {
    return decimal(covering.totalVolume().times(covering.unprovedShare()).negate(), digits)
        .negate();
  }

  /** The heading, and a row for each fate of what is not proved. */
  String table() {
    Map<Fate, String> meanings =
        Map.of(
            Fate.PERIODIC, "set aside: sampled orbits settle (an estimate)",
            Fate.APERIODIC, "set aside: no sampled orbit finds a cycle (an estimate)",
            Fate.DIVERGENT, "set aside: sampled orbits escape (an estimate)",
            Fate.OPEN, "undecided at the resolution " + covering.resolution().toShortString());
    String of = covering.region().isPresent() ? " of the box" : "";
    List<List<String>> rows =
        Stream.of(Fate.PERIODIC, Fate.APERIODIC, Fate.DIVERGENT, Fate.OPEN)
            .filter(fate -> covering.share(fate).signum() > 0)
            .map(
                fate ->
                    List.of(
                        fate.toString(),
                        percent(covering.share(fate)) + of,
                        meanings.getOrDefault(fate, "")))
            .toList();
    return (heading() + "\n" + Text.table("  ", rows)).stripTrailing();
  }

  /** The theorem as a paragraph of a report, or that there is none. */
  Paragraph paragraph() {
    String moral = isChaos() ? "there is no chaos." : "the claim is false.";
    return Role.TEXT.of(
        theorem()
            .map(
                theorem ->
                    "Theorem%s. %s"
                        .formatted(inAtlas ? " (" + covering.claim() + ")" : "", theorem))
            .orElse(
                "No box is proved%s, which never means that %s"
                    .formatted(inAtlas ? " for " + covering.claim() : "", moral)));
  }

  /** Empty if no box is proved. */
  Optional<Prose> theorem() {
    return covering
        .rate()
        .map(
            rate ->
                Hypothesis.of(family, covering.whole(), proviso())
                    .then(
                        Checkers.conclusion(
                            checkers.of(covering.format()), rate, true, family.variables()))
                    .then(Theorem.exponents(covering.expanding()))
                    .then(Prose.text(periods())));
  }

  /** Which maps of the box the theorem speaks of. */
  private Prose proviso() {
    if (!isComplete()) {
      return Prose.of(
          "whose parameters lie in a part that is listed as proved in the covering for %s (%s, %s of the volume)",
          covering.claim(), boxes(), percent(covering.share(Fate.PROVED)));
    }
    return covering
        .region()
        .map(region -> Prose.of("for which $%s$", region.prose()))
        .orElse(Prose.EMPTY);
  }

  private String periods() {
    List<Integer> periods = covering.periods();
    if (periods.isEmpty()) {
      return "";
    }
    return periods.size() == 1
        ? "That cycle has the period %s.".formatted(periods.get(0))
        : "The period of that cycle depends on the box, and is from %s to %s."
            .formatted(periods.get(0), periods.get(periods.size() - 1));
  }

  /** What a reader must know of a region, besides the theorem. */
  Paragraph about(Region region) {
    return Role.TEXT.of(
        "The region is where %s. It is not empty: it holds %s. Boxes may reach beyond it."
                .formatted(region, Witness.of(region, covering.whole()))
            + (region.isDefinedOn(covering.whole())
                ? ""
                : " A comparison rules out no map at which it has no value."));
  }

  static String percent(Rational share) {
    return decimal(share.times(Rational.of(100)), 3).toPlainString() + "%";
  }

  /** A number rounded down, with no needless zeros. */
  static BigDecimal decimal(Rational value, int digits) {
    BigDecimal shortest = value.round(digits, RoundingMode.FLOOR).stripTrailingZeros();
    return shortest.setScale(Math.max(0, shortest.scale()));
  }
}
