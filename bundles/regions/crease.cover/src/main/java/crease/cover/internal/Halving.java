package crease.cover.internal;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a box is halved: always across its longest side, or the first of several that are equally
 * long.
 */
final class Halving {
  private static final int MOST_RANGES = 8;
  private static final int USUAL_DEPTH = 16;
  private static final Rational TWO = Rational.of(2);

  private final ParameterBox whole;
  private final List<String> ranged;

  // By level: the index in ranged of the longest side, and its length.
  private final List<Integer> axes = new ArrayList<>();
  private final List<Rational> longest = new ArrayList<>();

  /**
   * The halving of a box.
   *
   * @throws BadInputException if it has no range, or too many
   */
  Halving(ParameterBox whole) {
    this.whole = whole;
    this.ranged = whole.ranged();
    List<Rational> sides = new ArrayList<>();
    ranged.forEach(name -> sides.add(whole.range(name).width()));
    if (ranged.isEmpty()) {
      throw new BadInputException(
          "no parameter has a range; give one as NAME=LOW:HIGH, or use prove for a point");
    }
    if (ranged.size() > MOST_RANGES) {
      throw new BadInputException(
          ranged.size() + " ranges are past the limit of " + MOST_RANGES + "; fix some parameters");
    }
    for (int level = 0; level <= BoxNode.DEEPEST; level++) {
      Rational side = Collections.max(sides);
      longest.add(side);
      axes.add(sides.indexOf(side));
      sides.set(axes.get(level), side.over(TWO));
    }
  }

  ParameterBox whole() {
    return whole;
  }

  /** The parameters that have a range. */
  List<String> ranged() {
    return ranged;
  }

  Rational longestSide(int level) {
    return longest.get(level);
  }

  /**
   * The first level at which no side is longer than the resolution.
   *
   * @throws BadInputException if there is none
   */
  int depth(Optional<Rational> resolution) {
    Rational side = resolution.orElse(longest.get(USUAL_DEPTH));
    if (side.signum() <= 0) {
      throw new BadInputException("--resolution must be above 0, not " + side.toShortString());
    }
    return IntStream.rangeClosed(0, BoxNode.DEEPEST)
        .filter(level -> !longest.get(level).isAbove(side))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--resolution %s is past the limit of %s halvings; give at least %s"
                        .formatted(
                            side.toShortString(),
                            BoxNode.DEEPEST,
                            longest.get(BoxNode.DEEPEST).round(2, RoundingMode.CEILING))));
  }

  ParameterBox box(BoxNode node) {
    long[] index = new long[ranged.size()];
    int[] halvings = new int[ranged.size()];
    for (int level = 0; level < node.level(); level++) {
      int axis = axes.get(level);
      index[axis] = 2 * index[axis] + node.half(level);
      halvings[axis]++;
    }
    Map<String, Interval> ranges = new LinkedHashMap<>(whole.ranges());
    for (int axis = 0; axis < index.length; axis++) {
      Interval range = whole.range(ranged.get(axis));
      Rational side = range.width().over(Rational.of(1L << halvings[axis]));
      Rational low = range.low().plus(side.times(Rational.of(index[axis])));
      ranges.put(ranged.get(axis), new Interval(low, low.plus(side)));
    }
    return new ParameterBox(ranges, whole.formulas());
  }
}
