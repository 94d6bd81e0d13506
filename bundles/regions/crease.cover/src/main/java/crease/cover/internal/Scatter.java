package crease.cover.internal;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;

/** Random points in and around one box of a covering. They are the same in every run. */
final class Scatter {
  /** Prime, so that samples miss round values. */
  private static final int STEPS_PER_SIDE = 10_007;

  private final Halving halving;
  private final ParameterBox box;
  private final Random random;

  /** The points of a node, which has this box. */
  Scatter(Halving halving, BoxNode node, ParameterBox box) {
    this.halving = halving;
    this.box = box;
    this.random = new Random(31 * node.path() + node.level());
  }

  /** A point of the box widened by a quarter of each side, and cut to the whole box. */
  ParameterBox next() {
    Map<String, Interval> point = new LinkedHashMap<>(box.ranges());
    for (String name : halving.ranged()) {
      Interval whole = halving.whole().range(name);
      Interval range = box.range(name);
      Rational margin = range.width().over(Rational.of(4));
      Rational low = range.low().minus(margin).max(whole.low());
      Rational high = range.high().plus(margin).min(whole.high());
      Rational share = Rational.of(1 + random.nextInt(STEPS_PER_SIDE - 1), STEPS_PER_SIDE);
      point.put(name, Interval.of(low.plus(high.minus(low).times(share))));
    }
    return new ParameterBox(point);
  }
}
