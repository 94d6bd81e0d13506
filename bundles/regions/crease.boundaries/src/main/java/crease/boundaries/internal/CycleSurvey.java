package crease.boundaries.internal;

import crease.base.BadInputException;
import crease.boundaries.internal.Condition.Kind;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.model.ParameterBox;
import crease.proof.stable.WordCycle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The conditions on the cycle of a word. First, for each point and each border of its piece, comes
 * one that bounds the region where the cycle exists. The last three bound the region where it is
 * also stable. No sign has a pole, since each is that of a polynomial in the pieces' coefficients.
 */
final class CycleSurvey implements Survey {
  private final WordPieces pieces;
  private final List<Condition> conditions = new ArrayList<>();

  /** How many conditions are on borders. The next is that on the multiplier 1. */
  private final int borders;

  CycleSurvey(WordPieces pieces) {
    this.pieces = pieces;
    String word = pieces.spelling();
    for (int point = 0; point < pieces.letters().size(); point++) {
      for (int k = 0; k < pieces.borders(pieces.letters().get(point)); k++) {
        conditions.add(new Condition(Kind.BORDER, word, OptionalInt.of(point)));
      }
    }
    this.borders = conditions.size();
    List.of(Kind.PLUS_ONE, Kind.MINUS_ONE, Kind.COMPLEX)
        .forEach(kind -> conditions.add(new Condition(kind, word)));
  }

  @Override
  public List<Condition> conditions() {
    return conditions;
  }

  @Override
  public Optional<Sample> at(ParameterBox point) {
    try {
      return pieces.at(point).map(own -> sample(new WordCycle(own, pieces.letters())));
    } catch (ArithmeticException | BadInputException noMap) {
      return Optional.empty();
    }
  }

  private Sample sample(WordCycle cycle) {
    List<Range> margins = new ArrayList<>(ranges(cycle.borderMargins()));
    margins.add(cycle.oneLessDeterminant(Range.ONE).range());
    boolean exists =
        margins.stream().allMatch(CycleSurvey::isPositive)
            || margins.stream().map(Range::negate).allMatch(CycleSurvey::isPositive);
    margins.add(cycle.oneLessDeterminant(Range.ONE.negate()).range());
    List<Range> stability = ranges(cycle.stabilityMargins(Range.ONE));
    // Schur and Cohn's test has two margins for each degree. A complex pair on the unit circle is
    // what is left at degree 2, where its product is 1.
    margins.add(stability.size() > 2 ? stability.get(stability.size() - 4) : Range.ONE);
    Sample sample = new Sample(new BitSet(), new BitSet());
    IntStream.range(0, margins.size())
        .filter(k -> isPositive(margins.get(k)))
        .forEach(sample.positive()::set);
    if (exists) {
      boolean stable = stability.stream().allMatch(CycleSurvey::isPositive);
      sample.inside().set(0, stable ? margins.size() : borders);
    }
    return sample;
  }

  /** The cycle exists only where the margins of the borders all have the sign of det(I - M). */
  @Override
  public boolean mayReach(int condition, List<Sample> corners) {
    BitSet always = new BitSet();
    always.set(0, borders + 1);
    BitSet never = (BitSet) always.clone();
    for (Sample corner : corners) {
      always.and(corner.positive());
      never.andNot(corner.positive());
    }
    return always.isEmpty() || never.isEmpty();
  }

  private static List<Range> ranges(List<TaylorModel> values) {
    return values.stream().map(TaylorModel::range).toList();
  }

  /** What is 0 but for rounding, as 1 - det M is for a map that keeps area, is never positive. */
  private static boolean isPositive(Range margin) {
    return margin.low() > 0;
  }
}
