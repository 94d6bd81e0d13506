package crease.mapfile.internal;

import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.mapfile.internal.Territory.Row;
import crease.mapfile.internal.Territory.Slack;
import crease.model.formula.Cases;
import crease.model.formula.Term;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** Affine functions on the plane and their regions, for all the parameters of a box at once. */
final class PlanarAlgebra implements Cases.Algebra<Quotient, Territory> {
  /** A border turns, and no one half-plane holds all its positions in an unbounded region. */
  static final class Unbounded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unbounded() {
      super(null, null, false, false);
    }
  }

  /** Of the normal and the offset that stand for a border that turns. */
  private static final int DIGITS = 25;

  private static final Interval ZERO = Interval.of(Rational.ZERO);

  private final Expansion expansion;

  /** The first term that came out as not affine. It matters only if it is not cancelled. */
  private String curved = "";

  PlanarAlgebra(Expansion expansion) {
    this.expansion = expansion;
  }

  @Override
  public Quotient number(Rational value) {
    return Quotient.of(value);
  }

  @Override
  public Quotient apply(Term term, List<Quotient> operands) {
    Quotient value = expansion.apply(term, operands);
    if (curved.isEmpty() && Formula.degree(value) > 1) {
      curved = term.text();
    }
    return value;
  }

  @Override
  public Quotient minus(Quotient u, Quotient v) {
    return u.minus(v);
  }

  @Override
  public Quotient times(Quotient u, Quotient v) {
    return u.times(v);
  }

  @Override
  public Quotient over(Quotient u, Quotient v, Term term) {
    return expansion.over(u, v, term);
  }

  /**
   * A value's three coefficients.
   *
   * @throws Expansion.NotAffine if it has more
   */
  Formula affine(Quotient value) {
    return Formula.of(value, List.of()).orElseThrow(() -> new Expansion.NotAffine(curved));
  }

  @Override
  public Optional<Territory> above(Territory region, Quotient value, boolean strictly) {
    Formula slack = affine(value);
    expansion.work().cutting(region.rows().size(), slack.c(), expansion.box());
    if (expansion.bounds(slack.a()).equals(ZERO) && expansion.bounds(slack.b()).equals(ZERO)) {
      return isNeverMet(slack.c(), strictly) ? Optional.empty() : Optional.of(region);
    }
    Optional<SlidingHalfPlane> sliding = SlidingHalfPlane.find(slack, expansion.box());
    return sliding.isPresent()
        ? region.cut(new Row(sliding.get(), strictly), expansion.box())
        : turned(region, new Slack(value, strictly));
  }

  private boolean isNeverMet(Quotient constant, boolean strictly) {
    return new Exclusion(expansion.box(), strictly).isTooSmall(expansion.bounds(constant).high());
  }

  /**
   * Cuts along a border that turns. Rows cannot tell that it is the same as an earlier one, so it
   * is first compared with those as written.
   */
  private Optional<Territory> turned(Territory region, Slack slack) {
    Formula own = affine(slack.value());
    boolean flattens = false;
    for (Slack earlier : region.turning()) {
      Quotient sum = earlier.value().plus(slack.value());
      if (Formula.degree(sum) == 0 && isNeverMet(sum, earlier.open() || slack.open())) {
        return Optional.empty();
      }
      flattens |= sum.numerator().isZero() && (isNeverZero(own.a()) || isNeverZero(own.b()));
    }
    Territory noted = region.noting(slack, flattens);
    Vector normal = new Vector(middle(own.a()), middle(own.b()));
    Formula rest =
        new Formula(
            own.a().minus(number(normal.x())),
            own.b().minus(number(normal.y())),
            own.c(),
            List.of());
    Rational most = range(region, rest).orElseThrow(Unbounded::new).high();
    if (normal.dot(normal).signum() == 0) {
      return most.signum() < 0 ? Optional.empty() : Optional.of(noted);
    }
    Rational offset = Rational.of(most.round(DIGITS, RoundingMode.CEILING));
    SlidingHalfPlane around = SlidingHalfPlane.fixed(HalfPlane.of(normal.x(), normal.y(), offset));
    return noted.cut(new Row(around, false), expansion.box());
  }

  boolean isNeverZero(Quotient constant) {
    Interval bounds = expansion.bounds(constant);
    return bounds.low().signum() * bounds.high().signum() > 0;
  }

  private Rational middle(Quotient constant) {
    return Rational.of(expansion.bounds(constant).middle().round(DIGITS, RoundingMode.HALF_EVEN));
  }

  @Override
  public Optional<Interval> range(Territory region, Quotient value) {
    return range(region, affine(value));
  }

  /**
   * The value must stay the same along each direction in which the region is unbounded. It then
   * takes all its values within a square that holds the region's corners.
   */
  private Optional<Interval> range(Territory region, Formula value) {
    List<HalfPlane> domain = region.domain();
    ConvexPolygon directions =
        Tiling.square(Rational.ONE)
            .cut(domain.stream().map(h -> HalfPlane.of(h.a(), h.b(), Rational.ZERO)).toList());
    if (!directions.vertices().stream().allMatch(d -> bounds(value, d, false).equals(ZERO))) {
      return Optional.empty();
    }
    List<Rational> ends =
        Tiling.square(Tiling.reach(List.of(domain))).cut(domain).vertices().stream()
            .flatMap(vertex -> bounds(value, vertex, true).ends().stream())
            .sorted()
            .toList();
    return Optional.of(
        ends.isEmpty() ? ZERO : new Interval(ends.get(0), ends.get(ends.size() - 1)));
  }

  private Interval bounds(Formula value, Point point, boolean withConstant) {
    Quotient linear = value.a().times(point.x()).plus(value.b().times(point.y()));
    return expansion.bounds(withConstant ? linear.plus(value.c()) : linear);
  }
}
