package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.cover.Region;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a point of a region. Without one, a theorem about all its maps might be about none. */
final class Witness {
  private static final int MOST_BOXES = 10_000;

  /** A long condition gets fewer boxes, so that their {@link Region#cost} adds up to this. */
  private static final int MOST_COST = 300_000;

  private static final int MOST_DIGITS = 30;

  private Witness() {}

  /**
   * A point of a box that is shown to lie in the region. The box is halved, and the roundest point
   * of each part is tried.
   *
   * @throws BadInputException if there is none, or none is found
   */
  static ParameterBox of(Region region, ParameterBox whole) {
    List<String> named = whole.ranged().stream().filter(region.parameters()::contains).toList();
    Deque<ParameterBox> boxes = new ArrayDeque<>(List.of(whole));
    int most = Math.min(MOST_BOXES, MOST_COST / region.cost());
    for (int tried = 0; tried < most && !boxes.isEmpty(); tried++) {
      Interruption.check();
      ParameterBox box = boxes.remove();
      if (region.side(box) != Region.Side.OUTSIDE) {
        ParameterBox point = roundest(box);
        if (region.side(point) == Region.Side.INSIDE) {
          return point;
        }
        if (named.isEmpty()) {
          throw notFound(region, whole);
        }
        boxes.addAll(halves(box, whole, named));
      }
    }
    throw boxes.isEmpty()
        ? new BadInputException("no point of the box meets the condition; change one of the two")
        : notFound(region, whole);
  }

  private static BadInputException notFound(Region region, ParameterBox whole) {
    return new BadInputException(
        "no point of the box was found that meets the condition, so the region may be empty;"
            + (region.isDefinedOn(whole)
                ? " make it thicker, or the box smaller"
                : " see that each part of the condition has a value"));
  }

  /** Cuts the named side that is longest as a share of the whole's. */
  private static List<ParameterBox> halves(
      ParameterBox box, ParameterBox whole, List<String> named) {
    String name =
        named.stream()
            .max(Comparator.comparing(one -> box.range(one).width().over(whole.range(one).width())))
            .orElseThrow();
    return box.halves(name);
  }

  private static ParameterBox roundest(ParameterBox box) {
    ParameterBox point = box;
    for (String name : box.ranged()) {
      point = point.with(name, Interval.of(roundest(box.range(name))));
    }
    return point;
  }

  /** The middle, rounded to as few digits as keep it within the range. */
  private static Rational roundest(Interval range) {
    if (range.low().signum() * range.high().signum() <= 0) {
      return Rational.ZERO;
    }
    Rational middle = range.middle();
    return IntStream.rangeClosed(1, MOST_DIGITS)
        .mapToObj(digits -> Rational.of(middle.round(digits, RoundingMode.HALF_EVEN)))
        .filter(value -> !value.isBelow(range.low()) && !value.isAbove(range.high()))
        .findFirst()
        .orElse(middle);
  }
}
