package crease.unfolding.internal;

import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.exact.interval.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The unknowns of {@link LineFormulas} where a fixed point seems to lie on a border. */
final class CollisionEstimate {
  /** Shares of the sizes: how wrong an estimate may be, from the most hopeful on. */
  private static final double[] ERRORS = {1e-15, 1e-13, 1e-11, 1e-9};

  private static final double SAME = 1e-9;

  private final double[] unknowns;
  private final double[] sizes;

  /** With a length for each unknown, which stands for its size where it is near 0. */
  CollisionEstimate(double[] unknowns, double[] units) {
    this.unknowns = unknowns;
    this.sizes =
        IntStream.range(0, units.length)
            .mapToDouble(a -> units[a] + Math.abs(unknowns[a]))
            .toArray();
  }

  /** That of the parameter. */
  double value() {
    return unknowns[unknowns.length - 1];
  }

  boolean resembles(double[] other) {
    return IntStream.range(0, sizes.length)
        .allMatch(a -> Math.abs(unknowns[a] - other[a]) <= SAME * sizes[a]);
  }

  /** A box that very likely holds the true unknowns. */
  List<Range> box() {
    return within(ERRORS[ERRORS.length - 2]).stream().map(Range::of).toList();
  }

  /** The collision as a rational point if that is proved, and else as the least box that is. */
  Optional<Collision> proved(LineFormulas formulas, String parameter) {
    Stream<List<Interval>> points =
        Arrays.stream(ERRORS)
            .mapToObj(
                error ->
                    within(error).stream().map(ShortNumbers::within).map(Interval::of).toList());
    Stream<List<Interval>> boxes = Arrays.stream(ERRORS).boxed().flatMap(this::boxes);
    return Stream.concat(points, boxes)
        .map(box -> collision(parameter, box))
        .filter(formulas::proves)
        .findFirst();
  }

  /** Those with one error for the parameter. The variables may be known far better than it is. */
  private Stream<List<Interval>> boxes(double error) {
    int last = sizes.length - 1;
    Interval value = about(error).get(last);
    return Arrays.stream(ERRORS)
        .mapToObj(own -> Stream.concat(about(own).stream().limit(last), Stream.of(value)).toList());
  }

  /** The collision as it seems to be. */
  Collision unproved(String parameter) {
    return collision(parameter, about(ERRORS[ERRORS.length - 1]));
  }

  private static Collision collision(String parameter, List<Interval> box) {
    return new Collision(parameter, box.get(box.size() - 1), box.subList(0, box.size() - 1), true);
  }

  private List<Interval> within(double error) {
    return IntStream.range(0, sizes.length)
        .mapToObj(
            a -> new Range(unknowns[a] - error * sizes[a], unknowns[a] + error * sizes[a]).exact())
        .toList();
  }

  /** A little more than {@link #within}, with short ends. */
  private List<Interval> about(double error) {
    return within(error).stream()
        .map(
            range ->
                new Interval(
                    ShortNumbers.decimal(
                        new Interval(range.low().minus(range.width()), range.low())),
                    ShortNumbers.decimal(
                        new Interval(range.high(), range.high().plus(range.width())))))
        .toList();
  }
}
