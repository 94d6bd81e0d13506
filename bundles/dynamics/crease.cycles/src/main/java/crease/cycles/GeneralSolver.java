package crease.cycles;

import crease.cycles.UndecidedWord.Doubt;
import crease.cycles.internal.affine.ConvexSet;
import crease.cycles.internal.affine.Pieces;
import crease.cycles.internal.affine.Polynomial;
import crease.cycles.internal.affine.Real;
import crease.cycles.internal.affine.RealVector;
import crease.cycles.internal.affine.SearchRegion;
import crease.cycles.internal.affine.Side;
import crease.cycles.internal.affine.Transform;
import crease.cycles.internal.affine.Truth;
import crease.exact.Rational;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides which cycles follow one word, whose composition is z -&gt; M z + b. The map takes just
 * one piece at each point, so a cycle has one word, and a word that repeats no shorter one has only
 * cycles of its full length.
 */
record GeneralSolver(Pieces pieces, Word word, Transform composition) {
  /** The cycle of a primitive word that surely has one, and no multiplier of 1. */
  Optional<PeriodicOrbit> isolatedCycle() {
    return composition.displacement().zero().flatMap(this::through).flatMap(Finding::cycle);
  }

  /**
   * What the word adds to a list.
   *
   * @param primitive whether it repeats no shorter word
   * @param followers holds the points whose orbits follow it once
   */
  Optional<Finding> finding(boolean primitive, ConvexSet followers) {
    Optional<RealVector> only = composition.displacement().zero();
    if (only.isPresent()) {
      return primitive ? through(only.get()) : Optional.empty();
    }
    Optional<ConvexSet> starts = followers.zerosOf(composition.displacement());
    if (starts.isPresent() && !starts.get().isExact()) {
      return Optional.of(undecided(Optional.empty()));
    }
    List<RealVector> simplex = starts.map(ConvexSet::simplex).orElse(List.of());
    Optional<RealVector> start = ofFullPeriod(simplex);
    Polynomial polynomial = composition.characteristic();
    if (start.isEmpty() && !(primitive && polynomial.at(Real.ONE).isZero())) {
      return Optional.empty();
    }
    Optional<PeriodicOrbit> example = start.flatMap(this::through).flatMap(Finding::cycle);
    if (start.isPresent() && example.isEmpty()) {
      return Optional.of(undecided(Optional.empty()));
    }
    int dimension = example.isPresent() ? simplex.size() - 1 : -1;
    return Optional.of(
        Finding.of(
            new DegenerateWord(
                word.spell(pieces.names()),
                word.length(),
                GeneralCycle.roots(pieces, word, polynomial),
                dimension,
                example)));
  }

  /** The cycle through a point that the composition fixes, if the word is admissible there. */
  private Optional<Finding> through(RealVector start) {
    return switch (admits(start)) {
      case YES -> Optional.of(Finding.of(GeneralCycle.of(pieces, word, composition, start)));
      case CANNOT_TELL -> Optional.of(undecided(Optional.of(start.near())));
      case NO -> Optional.empty();
    };
  }

  private Truth admits(RealVector start) {
    SearchRegion region = pieces.region();
    Truth admits = Truth.YES;
    RealVector point = start;
    for (int i = 0; i < word.length() && admits != Truth.NO; i++) {
      admits = admits.and(pieces.takes(word.pieces().get(i), point));
      if (!region.holdsEveryCycle()) {
        admits = admits.and(Side.hold(region.sides(), point));
      }
      point = pieces.list().get(word.pieces().get(i)).map().apply(point);
    }
    return admits;
  }

  /**
   * A point of a simplex whose cycle has the word's full length, if there is one. The trials lie on
   * a moment curve, so those of each shorter period are either all of them, or at most as many as
   * the simplex has dimensions.
   */
  private Optional<RealVector> ofFullPeriod(List<RealVector> simplex) {
    return IntStream.rangeClosed(1, simplex.size() * word.length())
        .mapToObj(t -> blend(simplex, t))
        .filter(
            start ->
                pieces.orbit(word.pieces(), start).stream().skip(1).allMatch(start::differsFrom))
        .filter(start -> admits(start) != Truth.NO)
        .findFirst();
  }

  /** The mean of some points with the weights 1, t, t^2 and so on. */
  private static RealVector blend(List<RealVector> points, int t) {
    RealVector mean = points.get(0);
    Real total = Real.ONE;
    for (int i = 1; i < points.size(); i++) {
      Real weight = Real.of(Rational.of(t).pow(i));
      total = total.plus(weight);
      mean = mean.plus(weight.over(total), points.get(i).plus(Real.of(-1), mean));
    }
    return mean;
  }

  private Finding undecided(Optional<List<Rational>> near) {
    Doubt doubt = near.isPresent() ? Doubt.BORDER : Doubt.MULTIPLIER;
    return Finding.of(new UndecidedWord(word.spell(pieces.names()), word.length(), doubt, near));
  }
}
