package crease.entropy.internal;

import crease.base.BadInputException;
import crease.cycles.Within;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.Start;
import crease.options.Option;
import crease.options.Options;
import crease.proof.ProofOptions;
import java.util.List;
import java.util.Optional;

/**
 * What a user asks of the search for bounds on entropy.
 *
 * @param gap how near the bounds should be
 * @param within the region, if it is given
 */
record Request(double gap, int mostCells, Optional<List<Interval>> within, List<Start> starts) {
  private static final Rational LEAST_GAP = Rational.parse("1e-6");

  /** Unless the cells are limited, there may be so many over the gap, but within these limits. */
  private static final double CELLS_TIMES_GAP = 300;

  private static final int FEW_CELLS = 2000;
  private static final int MOST_CELLS = 120_000;

  private static final Option<Rational> GAP =
      Option.of(
              "gap",
              "G",
              "refines until the bounds are this close (at least 1e-6), or a budget runs out",
              Request::gap)
          .preset(Rational.parse("0.01"));
  private static final Option<Integer> MAX_CELLS =
      Option.whole(
          "max-cells",
          "the most cells for the lower bound; unless given 300/G, but from 2000 to 120000",
          10,
          MOST_CELLS);
  private static final Option<List<Interval>> WITHIN =
      Within.option("the region, as a range for each variable; only orbits that stay in it count");

  static final List<Option<?>> OPTIONS = List.of(GAP, MAX_CELLS, WITHIN, ProofOptions.FROM);

  private static Rational gap(String text) {
    Rational gap = Option.number("gap", "G", "").read(text);
    if (gap.isBelow(LEAST_GAP)) {
      throw new BadInputException("--gap must be at least " + LEAST_GAP);
    }
    return gap;
  }

  /**
   * Reads the {@link #OPTIONS}.
   *
   * @throws BadInputException if a region or a start does not suit the family
   */
  static Request of(Options options, MapFamily family) {
    double gap = options.get(GAP).toDouble();
    Optional<List<Interval>> within = options.find(WITHIN);
    within.ifPresent(region -> Within.require(region, family));
    if (within.stream().flatMap(List::stream).anyMatch(Interval::isPoint)) {
      throw new BadInputException("each range of --within needs a width");
    }
    return new Request(
        gap,
        options
            .find(MAX_CELLS)
            .orElse((int) Math.max(FEW_CELLS, Math.min(MOST_CELLS, CELLS_TIMES_GAP / gap))),
        within,
        ProofOptions.of(options.only(List.of(ProofOptions.FROM))).from(family));
  }
}
