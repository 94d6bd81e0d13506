package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.ParameterBox;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The half-plane {@code normal . z + offset >= 0}, of which only the offset varies over a box.
 *
 * @param bounds holds the offset all over the box
 */
record SlidingHalfPlane(Vector normal, Quotient offset, Interval bounds) {
  /**
   * Where a formula is at least 0.
   *
   * @throws BadInputException unless its line surely keeps its direction and its side in the box
   */
  static SlidingHalfPlane of(Formula slack, ParameterBox box) {
    slack.refuseZeroDivisors(box);
    return find(slack, box)
        .orElseThrow(
            () -> {
              String ranged =
                  slack
                      .parameters()
                      .filter(name -> !box.range(name).isPoint())
                      .distinct()
                      .map(name -> name + "=" + box.range(name))
                      .collect(Collectors.joining(" "));
              return new BadInputException(
                  "this border may turn or flip within "
                      + ranged
                      + ", and a box may only shift a border; give a single value to what turns it");
            });
  }

  /** Where a formula is at least 0, if its line surely keeps its direction and its side. */
  static Optional<SlidingHalfPlane> find(Formula slack, ParameterBox box) {
    ParameterBox centre = box.centre();
    Vector normal = new Vector(slack.a().at(centre), slack.b().at(centre));
    return normal.dot(normal).signum() == 0 ? constant(slack, box) : sliding(slack, normal, box);
  }

  static SlidingHalfPlane fixed(HalfPlane half) {
    return new SlidingHalfPlane(
        new Vector(half.a(), half.b()), Quotient.of(half.c()), Interval.of(half.c()));
  }

  /** An inequality without x and y, which must hold everywhere in the box or nowhere. */
  private static Optional<SlidingHalfPlane> constant(Formula slack, ParameterBox box) {
    return slack
        .c()
        .bounds(box)
        .filter(c -> isZero(slack.a(), box) && isZero(slack.b(), box))
        .filter(c -> c.low().signum() >= 0 || c.high().signum() < 0)
        .map(c -> new SlidingHalfPlane(Vector.of(0, 0), slack.c(), c));
  }

  /** The formula is divided by the positive factor by which (a, b) differs from the normal. */
  private static Optional<SlidingHalfPlane> sliding(
      Formula slack, Vector normal, ParameterBox box) {
    Quotient turn = slack.a().times(normal.y()).minus(slack.b().times(normal.x()));
    Quotient scale =
        normal.x().signum() != 0
            ? slack.a().over(Quotient.of(normal.x()))
            : slack.b().over(Quotient.of(normal.y()));
    if (!isZero(turn, box) || scale.bounds(box).filter(s -> s.low().signum() > 0).isEmpty()) {
      return Optional.empty();
    }
    Quotient offset = slack.c().over(scale);
    return offset.bounds(box).map(bounds -> new SlidingHalfPlane(normal, offset, bounds));
  }

  private static boolean isZero(Quotient function, ParameterBox box) {
    return function.bounds(box).equals(Optional.of(Interval.of(Rational.ZERO)));
  }

  /** Whether this is a true half-plane, rather than the whole plane or nothing. */
  boolean hasBorder() {
    return normal.dot(normal).signum() != 0;
  }

  /** A half-plane that holds this one at every parameter. */
  HalfPlane widest() {
    return HalfPlane.of(normal.x(), normal.y(), bounds.high());
  }

  SlidingHalfPlane opposite() {
    return new SlidingHalfPlane(
        normal.times(Rational.ONE.negate()),
        offset.negate(),
        new Interval(bounds.high().negate(), bounds.low().negate()));
  }
}
